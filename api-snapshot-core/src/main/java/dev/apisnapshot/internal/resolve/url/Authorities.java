package dev.apisnapshot.internal.resolve.url;

import dev.apisnapshot.internal.resolve.FileUrls;
import java.net.IDN;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives the credentials, host and port of a URL their one spelling. */
final class Authorities {
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(\\[[^\\]]*\\]|[^:]*)(?::(?:0*([0-9]{1,5}))?)?");
  private static final Pattern FORBIDDEN_IN_HOST = Pattern.compile("[\\x00 #/:<>?@\\[\\\\\\]^|]");
  private static final Pattern FORBIDDEN_IN_DOMAIN = Pattern.compile("[\\p{Cntrl}%]");
  private static final Map<String, String> DEFAULT_PORTS =
      Map.of("http", "80", "ws", "80", "https", "443", "wss", "443", "ftp", "21");
  private static final int MAX_PORT = 65_535;

  private Authorities() {}

  /** Returns null if the text is no authority for that scheme. */
  static @Nullable String normalize(String text, String scheme) {
    boolean special = Url.SPECIAL_SCHEMES.contains(scheme);
    if (text.isEmpty()) {
      return special && !scheme.equals("file") ? null : "";
    }
    if (scheme.equals("file")) {
      String host = host(text, true);
      return "localhost".equals(host) ? "" : host;
    }
    int at = text.lastIndexOf('@');
    Matcher parts = HOST_AND_PORT.matcher(text.substring(at + 1));
    String host = parts.matches() ? host(parts.group(1), special) : null;
    String port = host == null ? null : parts.group(2);
    if (host == null || (port != null && Integer.parseInt(port) > MAX_PORT)) {
      return null;
    }
    return (at < 0 ? "" : credentials(text.substring(0, at)))
        + host
        + (port == null || port.equals(DEFAULT_PORTS.get(scheme)) ? "" : ":" + port);
  }

  private static String credentials(String text) {
    String[] parts = text.split(":", 2);
    String password = parts.length < 2 ? "" : PercentEncoding.CREDENTIALS.encode(parts[1]);
    String both =
        PercentEncoding.CREDENTIALS.encode(parts[0]) + (password.isEmpty() ? "" : ":" + password);
    return both.isEmpty() ? "" : both + "@";
  }

  private static @Nullable String host(String text, boolean special) {
    if (text.startsWith("[") && text.endsWith("]")) {
      return IpAddresses.version6(text.substring(1, text.length() - 1));
    }
    String host = special ? domain(FileUrls.unescape(text)) : PercentEncoding.OPAQUE.encode(text);
    if (host == null || host.isEmpty() || FORBIDDEN_IN_HOST.matcher(host).find()) {
      return null;
    }
    return special && IpAddresses.endsInNumber(host) ? IpAddresses.version4(host) : host;
  }

  /** The JDK knows IDNA 2003 only, so unlike a browser it reads ß as ss. */
  private static @Nullable String domain(String text) {
    try {
      String ascii =
          Arrays.stream(text.split("\\.", -1))
              .map(
                  label ->
                      label.matches("\\p{ASCII}*")
                          ? label
                          : IDN.toASCII(label, IDN.ALLOW_UNASSIGNED))
              .collect(Collectors.joining("."));
      return FORBIDDEN_IN_DOMAIN.matcher(ascii).find() ? null : ascii.toLowerCase(Locale.ROOT);
    } catch (IllegalArgumentException notADomain) {
      return null;
    }
  }
}
