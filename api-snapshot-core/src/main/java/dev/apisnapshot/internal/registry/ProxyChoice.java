package dev.apisnapshot.internal.registry;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Picks the proxy as npm does, for which https-proxy serves plain HTTP too. */
final class ProxyChoice {
  private ProxyChoice() {}

  static Optional<Address> of(Address address, NpmConfig config) {
    boolean exempt =
        config.get("noproxy").or(() -> config.variable("no_proxy")).stream()
            .flatMap(setting -> Pattern.compile("[,\\s]+").splitAsStream(setting.value()))
            .map(domain -> domain.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", ""))
            .anyMatch(
                domain -> domain.equals("*") || ("." + address.host()).endsWith("." + domain));
    if (exempt) {
      return Optional.empty();
    }
    return config
        .get("https-proxy")
        .or(() -> config.get("proxy"))
        .or(() -> config.variable("https_proxy"))
        .or(
            () ->
                address.isSecure()
                    ? Optional.empty()
                    : config.variable("http_proxy").or(() -> config.variable("proxy")))
        .map(NpmSetting::address);
  }
}
