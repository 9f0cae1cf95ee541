package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import org.apache.hc.core5.ssl.SSLContexts;

/** An HTTPS server with a certificate made for one test, which it leaves in authority.pem. */
final class LoopbackTls {
  private LoopbackTls() {}

  static HttpsServer server(Path folder) throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    Path keys = folder.resolve("keys.p12");
    String password = "password";
    Process making =
        new ProcessBuilder(
                keytool,
                "-genkeypair",
                "-alias",
                "own",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-storepass",
                password,
                "-keystore",
                keys.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(making.getInputStream().readAllBytes(), UTF_8);
    assertThat(making.waitFor()).as(output).isZero();
    KeyStore store = KeyStore.getInstance(keys.toFile(), password.toCharArray());
    Files.writeString(
        folder.resolve("authority.pem"),
        "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder().encodeToString(store.getCertificate("own").getEncoded())
            + "\n-----END CERTIFICATE-----\n");
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(
        new HttpsConfigurator(
            SSLContexts.custom().loadKeyMaterial(store, password.toCharArray()).build()));
    return server;
  }
}
