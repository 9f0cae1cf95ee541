package dev.apisnapshot.internal.registry;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.config.TlsConfig;
import org.apache.hc.client5.http.impl.auth.BasicScheme;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/**
 * One request and its answer, with no redirect and no retry. The JDK's clients would not do: they
 * send no password to the proxy of an HTTPS request, short of a switch for the whole JVM.
 */
final class HttpAttempt {
  private static final int MAX_MEBIBYTES = 256;

  /**
   * What came back. Only a success has a body, since that of a refusal may quote the token.
   *
   * @param fromProxy whether the proxy refused, so that the status says nothing of the package
   */
  record Answer(
      int status, @Nullable String location, ByteArrayOutputStream body, boolean fromProxy) {}

  private final NpmConfig config;
  private final Address address;
  private final Optional<Address> proxy;
  private final int timeoutMillis;

  HttpAttempt(NpmConfig config, Address address) {
    this.config = config;
    this.address = address;
    this.proxy = ProxyChoice.of(address, config);
    this.timeoutMillis = config.number("fetch-timeout", 300_000);
  }

  Answer send(String accept, Optional<String> authorization) throws IOException {
    HttpGet request = new HttpGet("/");
    request.setPath(address.target());
    request.setHeader("Accept", accept);
    request.setHeader("Accept-Encoding", "gzip");
    authorization.ifPresent(value -> request.setHeader("Authorization", value));
    HttpClientContext context = HttpClientContext.create();
    proxy.ifPresent(
        via ->
            via.decodedLogin()
                .ifPresent(login -> context.resetAuthExchange(hostOf(via), basicScheme(login))));
    long start = System.nanoTime();
    try (CloseableHttpClient client = client()) {
      try {
        // The response is not closed, which would wait for the rest of an unwanted body.
        ClassicHttpResponse response = client.executeOpen(hostOf(address), request, context);
        int status = response.getCode();
        Header location = response.getFirstHeader("Location");
        boolean noTunnel =
            proxy.isPresent() && address.isSecure() && context.getSSLSession() == null;
        return new Answer(
            status,
            location == null ? null : location.getValue(),
            status == 200 ? bodyOf(response, start) : new ByteArrayOutputStream(),
            status == 407 || (status != 200 && noTunnel));
      } finally {
        request.cancel();
      }
    }
  }

  /** Says what went wrong in words of our own, since an exception's may quote what was sent. */
  Diagnostic explain(IOException failure) {
    if (failure instanceof InterruptedIOException) {
      return Diagnostic.of(
          "the request to " + this + " timed out after " + timeoutMillis + " ms",
          "Try again, or raise fetch-timeout in .npmrc.");
    }
    if (failure instanceof UnknownHostException || failure instanceof ConnectException) {
      return Diagnostic.of(
          "no connection to "
              + this
              + ": "
              + (failure instanceof ConnectException ? "it was refused" : "the host is unknown"),
          "Check the network, and the registry and the proxy in .npmrc.");
    }
    if (isUntrusted(failure)) {
      return Diagnostic.of(
          "no trusted HTTPS connection to " + this + " could be made",
          "Check that its certificate is valid for that host, and name its authority with cafile in .npmrc.");
    }
    return Diagnostic.of(
        "the download from " + this + " was cut off",
        "Try again. If it stays so, check the registry and the proxy in .npmrc.");
  }

  static boolean isUntrusted(IOException failure) {
    return failure instanceof SSLHandshakeException
        || failure instanceof SSLPeerUnverifiedException;
  }

  private CloseableHttpClient client() {
    Timeout timeout = Timeout.ofMilliseconds(timeoutMillis);
    var connections =
        PoolingHttpClientConnectionManagerBuilder.create()
            .setDefaultConnectionConfig(
                ConnectionConfig.custom()
                    .setConnectTimeout(timeout)
                    .setSocketTimeout(timeout)
                    .build())
            .setDefaultTlsConfig(TlsConfig.custom().setHandshakeTimeout(timeout).build());
    if (address.isSecure() || proxy.filter(Address::isSecure).isPresent()) {
      connections.setTlsSocketStrategy(TrustedCertificates.of(config));
    }
    return HttpClients.custom()
        .setConnectionManager(connections.build())
        .setDefaultRequestConfig(RequestConfig.custom().setProtocolUpgradeEnabled(false).build())
        .setProxy(proxy.map(HttpAttempt::hostOf).orElse(null))
        .setUserAgent("api-snapshot")
        .disableAutomaticRetries()
        .disableRedirectHandling()
        .disableCookieManagement()
        .disableContentCompression()
        .build();
  }

  private ByteArrayOutputStream bodyOf(ClassicHttpResponse response, long start)
      throws IOException {
    Header encoding = response.getFirstHeader("Content-Encoding");
    InputStream sent = response.getEntity().getContent();
    InputStream content =
        encoding != null && encoding.getValue().matches("(?i)(x-)?gzip")
            ? new GZIPInputStream(sent)
            : sent;
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
      body.write(buffer, 0, count);
      if (timeoutMillis > 0
          && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) > timeoutMillis) {
        throw new SocketTimeoutException();
      }
      if (body.size() > MAX_MEBIBYTES << 20) {
        throw new ApiSnapshotException(
            Diagnostic.of(
                "the download from " + this + " is larger than " + MAX_MEBIBYTES + " MiB",
                "Fetch and unpack the package yourself, and name its folder."));
      }
    }
    return body;
  }

  private static BasicScheme basicScheme(String login) {
    String[] parts = login.split(":", 2);
    BasicScheme scheme = new BasicScheme();
    scheme.initPreemptive(new UsernamePasswordCredentials(parts[0], parts[1].toCharArray()));
    return scheme;
  }

  private static HttpHost hostOf(Address address) {
    return new HttpHost(
        address.scheme(), address.host().replaceAll("[\\[\\]]", ""), address.port());
  }

  @Override
  public String toString() {
    return address + proxy.map(via -> " through the proxy " + via).orElse("");
  }
}
