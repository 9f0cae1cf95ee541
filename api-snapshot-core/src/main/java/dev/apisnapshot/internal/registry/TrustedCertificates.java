package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.NoopHostnameVerifier;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.client5.http.ssl.TrustAllStrategy;
import org.apache.hc.core5.ssl.SSLContexts;

/** Whom to trust for HTTPS: cafile or ca alone, or else the JVM's list and NODE_EXTRA_CA_CERTS. */
final class TrustedCertificates {
  private TrustedCertificates() {}

  static TlsSocketStrategy of(NpmConfig config) {
    try {
      if (config.isOff("strict-ssl")) {
        return new DefaultClientTlsStrategy(
            SSLContexts.custom().loadTrustMaterial(TrustAllStrategy.INSTANCE).build(),
            HostnameVerificationPolicy.CLIENT,
            NoopHostnameVerifier.INSTANCE);
      }
      List<Certificate> trusted = new ArrayList<>();
      config
          .get("cafile")
          .map(setting -> inFile(setting, config))
          .or(
              () ->
                  config
                      .get("ca")
                      .map(
                          setting ->
                              parsed(
                                  setting,
                                  setting.complete().replace("\\n", "\n").getBytes(UTF_8))))
          .ifPresent(trusted::addAll);
      if (trusted.isEmpty()) {
        trusted.addAll(ofTheJvm());
        config
            .variable("NODE_EXTRA_CA_CERTS")
            .filter(setting -> config.pathIn(setting).filter(Files::exists).isPresent())
            .ifPresent(setting -> trusted.addAll(inFile(setting, config)));
      }
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate certificate : trusted) {
        store.setCertificateEntry("authority" + store.size(), certificate);
      }
      return new DefaultClientTlsStrategy(
          SSLContexts.custom().loadTrustMaterial(store, null).build());
    } catch (GeneralSecurityException | IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.of(
              "HTTPS cannot be set up: " + e.getMessage(), "Check the JVM's trust store."),
          e);
    }
  }

  private static List<X509Certificate> ofTheJvm() throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init((KeyStore) null);
    return List.of(((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers());
  }

  private static List<Certificate> inFile(NpmSetting setting, NpmConfig config) {
    try {
      return parsed(
          setting, Files.readAllBytes(config.pathIn(setting).orElseThrow(IOException::new)));
    } catch (IOException absentOrClosed) {
      throw setting.invalid("names a file that cannot be read", "Correct the path.");
    }
  }

  private static List<Certificate> parsed(NpmSetting setting, byte[] pem) {
    String remedy = "Give certificates in the PEM format.";
    try {
      List<Certificate> found =
          List.copyOf(
              CertificateFactory.getInstance("X.509")
                  .generateCertificates(new ByteArrayInputStream(pem)));
      if (found.isEmpty()) {
        throw setting.invalid("gives no certificate", remedy);
      }
      return found;
    } catch (CertificateException damaged) {
      throw setting.invalid("gives something that is not a certificate", remedy);
    }
  }
}
