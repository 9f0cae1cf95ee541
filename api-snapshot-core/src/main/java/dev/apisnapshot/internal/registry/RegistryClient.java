package dev.apisnapshot.internal.registry;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.Set;

/** Downloads from one registry: follows redirects, tries again, and words each refusal. */
final class RegistryClient {
  private static final int MAX_REDIRECTS = 20;

  private final NpmConfig config;
  private final RegistryLogin login;

  RegistryClient(NpmConfig config, Address registry) {
    this.config = config;
    this.login = new RegistryLogin(config, registry);
  }

  /** Returns the body, or nothing for a 404 that missing credentials are not known to explain. */
  Optional<byte[]> get(Address first, String accept) {
    Address address = first;
    Optional<String> authorization = login.forRequest(first);
    boolean withheld = false;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpAttempt attempt = new HttpAttempt(config, address);
      HttpAttempt.Answer answer = withRetries(attempt, accept, authorization);
      int status = answer.status();
      String location = answer.location();
      if (answer.fromProxy()) {
        throw error(
            "the proxy answered " + status + " to the request for " + attempt,
            "Check the proxy's address, user name and password, or list the host in noproxy.");
      }
      if (status == 200) {
        return Optional.of(answer.body().toByteArray());
      }
      if (status / 100 != 3 || location == null) {
        requireAbsence(status, first, address, authorization.isPresent(), withheld);
        return Optional.empty();
      }
      Address next =
          address
              .resolve(location)
              .orElseThrow(
                  () ->
                      error(
                          attempt + " redirects to something that is not an HTTP address",
                          "Check the registry in .npmrc."));
      if (address.isSecure() && !next.isSecure()) {
        throw error(
            attempt + " redirects to " + next + ", which is not HTTPS",
            "Have the registry corrected, or name that address in .npmrc if you trust it.");
      }
      if (authorization.isPresent()) {
        authorization = login.forRedirect(address, next);
        withheld = authorization.isEmpty();
      }
      address = next;
    }
    throw error(first + " redirects without end", "Check the registry in .npmrc.");
  }

  private void requireAbsence(
      int status, Address first, Address last, boolean sent, boolean withheld) {
    if (status != 401 && status != 403 && status != 404) {
      throw error(
          last + " answered with the status " + status,
          "Try again later, or check the registry in .npmrc.");
    }
    login.requireUsable(first);
    if (withheld && status != 404) {
      throw error(
          "unauthorised: "
              + last
              + " answered "
              + status
              + " after a redirect, along which no token is sent",
          "Name the registry's final address in .npmrc, with its token.");
    }
    if (status != 404) {
      throw sent
          ? error(
              "unauthorised: "
                  + last
                  + " answered "
                  + status
                  + " to the credentials"
                  + login.place(last).map(place -> " from " + place).orElse(""),
              "Renew them, and check that they may read this package.")
          : error(
              "unauthorised: " + last + " answered " + status + ", and no token is set for it",
              "Add this line to .npmrc, and set the variable: //"
                  + last.hostAndPort()
                  + "/:_authToken=${NPM_TOKEN}");
    }
  }

  private HttpAttempt.Answer withRetries(
      HttpAttempt attempt, String accept, Optional<String> authorization) {
    int retries = config.number("fetch-retries", 2);
    for (int tried = 0; ; tried++) {
      try {
        HttpAttempt.Answer answer = attempt.send(accept, authorization);
        if (tried == retries
            || (answer.status() < 500 && !Set.of(408, 420, 429).contains(answer.status()))) {
          return answer;
        }
      } catch (IOException failure) {
        if (tried == retries
            || failure instanceof UnknownHostException
            || HttpAttempt.isUntrusted(failure)) {
          throw new ApiSnapshotException(attempt.explain(failure));
        }
      }
      pauseAfter(tried);
    }
  }

  private void pauseAfter(int tried) {
    double millis =
        config.number("fetch-retry-mintimeout", 10_000)
            * Math.pow(config.number("fetch-retry-factor", 10), tried);
    try {
      Thread.sleep((long) Math.min(millis, config.number("fetch-retry-maxtimeout", 60_000)));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw error("the download was interrupted", "Run it again.");
    }
  }

  private static ApiSnapshotException error(String cause, String remedy) {
    return new ApiSnapshotException(Diagnostic.of(cause, remedy));
  }
}
