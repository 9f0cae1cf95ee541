package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.core5.net.PercentCodec;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP or HTTPS address. It prints as its origin, since a path or a query can hold a token too.
 *
 * @param host in lower case
 * @param port -1 for the scheme's own
 * @param target the path and the query, encoded
 * @param login {@code user:password}, encoded
 */
record Address(String scheme, String host, int port, String target, @Nullable String login) {
  // java.net.URI finds no host in a name with an underscore, which containers often have.
  private static final Pattern AUTHORITY =
      Pattern.compile("(?:(.*)@)?([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5})?)?");

  static Optional<Address> parse(String text) {
    try {
      URI uri = new URI(text);
      String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
      Matcher parts = AUTHORITY.matcher(Objects.requireNonNullElse(uri.getRawAuthority(), ""));
      if (!scheme.matches("https?") || !parts.matches()) {
        return Optional.empty();
      }
      int port = parts.group(3) == null ? -1 : Integer.parseInt(parts.group(3));
      String target =
          (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
              + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
      return port > 65535
          ? Optional.empty()
          : Optional.of(
              new Address(
                  scheme,
                  parts.group(2).toLowerCase(Locale.ROOT),
                  port == (scheme.equals("https") ? 443 : 80) ? -1 : port,
                  target,
                  parts.group(1)));
    } catch (URISyntaxException notAnAddress) {
      return Optional.empty();
    }
  }

  /** Follows a link. The login is not handed on. */
  Optional<Address> resolve(String link) {
    try {
      return parse(new URI(origin() + target).resolve(new URI(link)).toString());
    } catch (URISyntaxException notAnAddress) {
      return Optional.empty();
    }
  }

  Address child(String name) {
    return withTarget(path().replaceFirst("/*$", "/") + name);
  }

  Address withTarget(String other) {
    return new Address(scheme, host, port, other, null);
  }

  boolean isSecure() {
    return scheme.equals("https");
  }

  String path() {
    return target.replaceFirst("\\?.*", "");
  }

  String hostAndPort() {
    return port < 0 ? host : host + ":" + port;
  }

  String origin() {
    return scheme + "://" + hostAndPort();
  }

  /** Returns the user name and the password, with a colon between them. */
  Optional<String> decodedLogin() {
    return Optional.ofNullable(login)
        .map(text -> PercentCodec.decode(text, UTF_8))
        .map(text -> text.contains(":") ? text : text + ":");
  }

  @Override
  public String toString() {
    return origin();
  }
}
