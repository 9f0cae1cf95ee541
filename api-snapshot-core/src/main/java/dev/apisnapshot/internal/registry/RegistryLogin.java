package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which credentials a request carries. */
final class RegistryLogin {
  private final NpmConfig config;
  private final Address registry;

  RegistryLogin(NpmConfig config, Address registry) {
    this.config = config;
    this.registry = registry;
  }

  /**
   * Returns the Authorization header for an address that the registry has named. As in npm, the
   * longest key that fits wins, and the registry's own serves its whole origin.
   */
  Optional<String> forRequest(Address address) {
    if (registry.isSecure() && !address.isSecure()) {
      return Optional.empty();
    }
    return headerOf(keyed(address))
        .or(
            () ->
                isOwn(address) ? headerOf(keyed(registry)).or(this::inAddress) : Optional.empty());
  }

  /** A redirect gets credentials only where it stays at an address that they were given for. */
  Optional<String> forRedirect(Address from, Address to) {
    if (!isOwn(from) || !isOwn(to)) {
      return Optional.empty();
    }
    return headerOf(keyed(to))
        .or(() -> inAddress().filter(header -> to.path().startsWith(registry.child("").path())));
  }

  /** Returns the place of the registry's credentials. */
  Optional<String> place(Address address) {
    return Stream.concat(keyed(address).stream(), keyed(registry).stream())
        .findFirst()
        .map(NpmSetting::place);
  }

  /** Throws if credentials were meant for the address, but could not be sent. */
  void requireUsable(Address address) {
    List<NpmSetting> meant = keyed(address);
    meant.forEach(NpmSetting::complete);
    if (meant.isEmpty() && inAddress().isEmpty()) {
      for (String key : List.of("_authToken", "_authtoken", "_auth", "_password")) {
        config
            .get(key)
            .ifPresent(
                setting -> {
                  throw setting.invalid(
                      "names no registry, so it was not sent",
                      "Start its line with " + keyPrefix());
                });
      }
    }
  }

  String keyPrefix() {
    return "//" + registry.hostAndPort() + "/:";
  }

  private boolean isOwn(Address address) {
    return address.origin().equals(registry.origin());
  }

  private Optional<String> inAddress() {
    return registry.decodedLogin().map(RegistryLogin::basic);
  }

  /** Returns a token, or a name and a password, or nothing. */
  private List<NpmSetting> keyed(Address address) {
    String prefix =
        "//"
            + address.hostAndPort()
            + (address.equals(registry) ? address.child("") : address).path();
    while (prefix.length() > 2) {
      Optional<NpmSetting> token = config.get(prefix + ":_authToken");
      Optional<NpmSetting> encoded = config.get(prefix + ":_auth");
      Optional<NpmSetting> user = config.get(prefix + ":username");
      Optional<NpmSetting> password = config.get(prefix + ":_password");
      if (token.isPresent() || encoded.isPresent()) {
        return List.of(token.orElseGet(encoded::orElseThrow));
      }
      if (user.isPresent() && password.isPresent()) {
        return List.of(user.get(), password.get());
      }
      prefix =
          prefix.substring(
              0, prefix.endsWith("/") ? prefix.length() - 1 : prefix.lastIndexOf('/') + 1);
    }
    return List.of();
  }

  /** A public package needs no token, so an unset variable is an error only after a refusal. */
  private static Optional<String> headerOf(List<NpmSetting> found) {
    if (found.isEmpty() || found.stream().anyMatch(setting -> setting.unsetVariable() != null)) {
      return Optional.empty();
    }
    NpmSetting first = found.get(0);
    if (found.size() == 2) {
      return Optional.of(basic(first.value() + ":" + decoded(found.get(1))));
    }
    String secret = first.value().strip();
    if (!secret.matches("[ -~]+")) {
      throw first.invalid("holds a character that no token has", "Copy the token again.");
    }
    return Optional.of((first.key().endsWith(":_auth") ? "Basic " : "Bearer ") + secret);
  }

  private static String decoded(NpmSetting password) {
    try {
      return new String(Base64.getMimeDecoder().decode(password.value()), UTF_8);
    } catch (IllegalArgumentException quotesTheSecret) {
      throw password.invalid("is not in Base64", "Encode the password, as npm asks.");
    }
  }

  private static String basic(String login) {
    return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
  }
}
