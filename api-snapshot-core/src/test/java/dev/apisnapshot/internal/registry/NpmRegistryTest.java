package dev.apisnapshot.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.apisnapshot.Project;
import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NpmRegistryTest {
  private static final byte[] TARBALL = "the bytes of a tarball".getBytes(UTF_8);
  private static final String FILE = "/files/demo-1.0.0.tgz";
  private static final String SECRET = "s3cret";

  @TempDir Path root;
  private StandInRegistry registry;
  private StandInRegistry other;

  @BeforeEach
  void start() throws IOException {
    registry = new StandInRegistry();
    other = new StandInRegistry();
    registry.publish("demo", "1.0.0", TARBALL);
    configure();
  }

  @AfterEach
  void stop() {
    registry.close();
    other.close();
  }

  private void configure(String... lines) {
    new Project(root)
        .write(
            ".npmrc",
            "fetch-retries=0\nregistry=" + registry.address() + "\n" + String.join("\n", lines));
  }

  private String token() {
    return registry.key() + ":_authToken=${TOKEN}";
  }

  private NpmRegistry.Lookup fetch(String spec) {
    Map<String, String> environment =
        Map.of("HOME", root.resolve("home").toString(), "TOKEN", SECRET);
    return new NpmRegistry(new RegistrySettings(root, root, environment))
        .fetch(NpmSpec.parse(spec));
  }

  private Path download(String spec) {
    Path file = ((NpmRegistry.Downloaded) fetch(spec)).tarball();
    assertThat(file).hasBinaryContent(TARBALL);
    return file;
  }

  private void assertFails(String spec, String... parts) {
    assertThatThrownBy(() -> fetch(spec))
        .isInstanceOf(ApiSnapshotException.class)
        .hasNoCause()
        .hasMessageContainingAll(parts)
        .hasMessageNotContaining(SECRET);
  }

  private void listWith(String tarball, String hashes) {
    registry.list("demo", "1.0.0", "'dist': {'tarball': '" + tarball + "', " + hashes + "}");
  }

  private static String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }

  @Test
  void aTarballIsDownloadedOnceAndAgainIfItsCopyIsDamaged() throws IOException {
    Path file = download("demo");
    download("demo@1.0.0");
    assertThat(file).startsWith(root.resolve("home"));
    assertThat(registry.requests).filteredOn(request -> request.target().equals(FILE)).hasSize(1);

    Files.writeString(file, "damaged");
    assertThat(download("demo@^1")).isEqualTo(file);
  }

  @Test
  void parallelRunsShareOneFile() {
    List<Path> files =
        IntStream.range(0, 8).parallel().mapToObj(run -> download("demo")).distinct().toList();

    assertThat(files).hasSize(1);
    assertThat(files.get(0).getParent().toFile().list()).containsExactly("demo-1.0.0.tgz");
  }

  @Test
  void aCacheThatCannotBeWrittenIsNoError() {
    new Project(root).write("home", "a file");

    assertThat(download("demo").startsWith(root)).isFalse();
  }

  @Test
  void theStrongestHashDecides() {
    listWith(
        FILE,
        "'integrity': '"
            + StandInRegistry.hash("1", TARBALL)
            + " "
            + StandInRegistry.hash("512", new byte[1])
            + "'");

    assertFails("demo", "integrity check (SHA-512)");
    assertThat(root.resolve("home")).doesNotExist();
  }

  @Test
  void shasumServesOldPackagesAndNoHashIsRefused() throws NoSuchAlgorithmException {
    listWith(
        FILE,
        "'shasum': '"
            + HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(TARBALL))
            + "'");
    download("demo");
    listWith(FILE, "'shasum': '" + "0".repeat(40) + "'");
    assertFails("demo", "integrity check (SHA-1)");
    listWith(FILE, "'size': 1");
    assertFails("demo", "gives no hash");
  }

  @Test
  void aScopeHasItsOwnRegistryAndTheLongestKeyWins() {
    other.publish("@acme/demo", "1.0.0", TARBALL);
    other.on("/team/@acme%2fdemo", other.route("/@acme%2fdemo"));
    configure(
        token(),
        "@acme:registry=" + other.address() + "team",
        other.key() + "tea:_authToken=wrong",
        other.key() + "team/:username=ann",
        other.key() + "team/:_password=" + base64(SECRET),
        other.key() + "files/:_auth=abc");

    download("@acme/demo");

    assertThat(other.authorizations())
        .containsExactly("Basic " + base64("ann:" + SECRET), "Basic abc");
    assertThat(registry.requests).isEmpty();
  }

  @Test
  void aTokenDoesNotFollowARedirectToAnotherOrigin() {
    configure(token());
    other.on(FILE, registry.route(FILE));
    registry.on(FILE, StandInRegistry.redirect(other.address() + FILE.substring(1)));

    download("demo");

    assertThat(registry.authorizations()).containsExactly("Bearer " + SECRET, "Bearer " + SECRET);
    assertThat(other.authorizations()).containsExactly("");
  }

  @Test
  void aTokenDoesNotFollowARedirectOutOfItsPath() {
    configure("registry=" + registry.address() + "team/", registry.key() + "team/:_authToken=t");
    registry.on("/team/demo", StandInRegistry.redirect("moved"));
    registry.on("/team/moved", StandInRegistry.redirect("/demo"));

    download("demo");

    assertThat(registry.authorizations()).containsExactly("Bearer t", "Bearer t", "", "Bearer t");
  }

  @Test
  void aTarballOnAnotherOriginGetsNoToken() {
    configure(token());
    other.on("/a.tgz", registry.route(FILE));
    listWith(
        other.address() + "a.tgz", "'integrity': '" + StandInRegistry.hash("512", TARBALL) + "'");

    download("demo");

    assertThat(other.authorizations()).containsExactly("");
  }

  @ParameterizedTest
  @ValueSource(ints = {401, 403})
  void aRefusalNamesThePlaceOfTheTokenOrTheLineToAdd(int status) {
    registry.on("/demo", StandInRegistry.status(status));
    assertFails("demo", "unauthorised", registry.key() + ":_authToken=${NPM_TOKEN}");
    configure(token());
    assertFails("demo", "unauthorised", ".npmrc:3");
  }

  @Test
  void aLoginInTheAddressIsSentAndNeverShown() {
    configure("registry=" + registry.address().replace("//", "//ann:" + SECRET + "%40@"));
    assertFails("demo@2.0.0", "not found", "it lists 1.0.0 and the tags latest");
    assertThat(registry.authorizations()).containsExactly("Basic " + base64("ann:" + SECRET + "@"));
    assertThat(fetch("absent").toString()).doesNotContain(SECRET);
    configure("registry=ann:" + SECRET + "@nowhere");
    assertFails("demo", ".npmrc:3", "is not an address");
  }

  @Test
  void anUnknownPackageWasNeverPublished() {
    assertThat(((NpmRegistry.NeverPublished) fetch("absent")).reason())
        .contains("never published", "private package");
  }

  @Test
  void aTokenThatCouldNotBeSentDoesNotMakeAPackageUnpublished() {
    configure(registry.key() + ":_authToken=${UNSET}");
    download("demo");
    assertFails("absent", "the variable UNSET");
    configure("_authToken=" + SECRET);
    assertFails("absent", "names no registry");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<html>" + SECRET, "{}", "[]"})
  void anotherAnswerIsNotAnEmptyList(String body) {
    registry.on("/demo", StandInRegistry.body(body.getBytes(UTF_8)));

    assertFails("demo", "is not a list of a package's versions");
  }

  @Test
  void publishConfigIsAskedBeforeAPackageCountsAsNew() {
    other.publish("own", "1.0.0", TARBALL);
    new Project(root)
        .write(
            "package.json",
            "{\"name\": \"own\", \"publishConfig\": {\"registry\": \"" + other.address() + "\"}}");
    assertThat(download("own")).hasFileName("own-1.0.0.tgz");

    configure("registry=");
    download("own");
    assertFails("demo", "no registry is set", "npm config get registry");
  }

  @Test
  void aSilentServerAndAStalledBodyTimeOut() {
    configure("fetch-timeout=300");
    registry.on("/silent", exchange -> {});
    registry.on(
        "/stalled",
        exchange -> {
          exchange.sendResponseHeaders(200, 100);
          exchange.getResponseBody().write('{');
          exchange.getResponseBody().flush();
        });

    assertFails("silent", "timed out after 300 ms", "fetch-timeout");
    assertFails("stalled", "timed out after 300 ms");
  }

  @Test
  void aCutDownloadIsAnError() {
    registry.on(
        FILE,
        exchange -> {
          exchange.sendResponseHeaders(200, TARBALL.length);
          exchange.getResponseBody().write(TARBALL, 0, 5);
          exchange.getResponseBody().flush();
          throw new IOException("ends the connection");
        });

    assertFails("demo", "was cut off");
  }

  @Test
  void aBusyRegistryIsAskedAgain() {
    configure("fetch-retries=2", "fetch-retry-mintimeout=0");
    registry.on("/demo", StandInRegistry.status(503));

    assertFails("demo", "503");
    assertThat(registry.requests).hasSize(3);
  }

  @Test
  void aProxyGetsItsPasswordUnlessTheHostIsExempt() {
    String proxy = "proxy=" + other.address().replace("//", "//ann:" + SECRET + "@");
    other.on("/demo", StandInRegistry.status(407));
    configure(proxy);
    assertFails("demo", "the proxy answered 407");
    assertThat(other.requests.get(0))
        .isEqualTo(
            new StandInRegistry.Request(
                registry.address() + "demo", "", "Basic " + base64("ann:" + SECRET)));

    configure(proxy, "noproxy=127.0.0.1");
    download("demo");
  }

  @Test
  void httpsNeedsItsAuthorityAndTunnelsThroughAProxy() throws Exception {
    try (StandInRegistry secure = new StandInRegistry(LoopbackTls.server(root));
        TunnelProxy proxy = new TunnelProxy(secure.port())) {
      secure.publish("demo", "1.0.0", TARBALL);
      String address = "registry=" + secure.address();
      configure(address);
      assertFails("demo", "no trusted HTTPS connection", "cafile");
      configure(address, "strict-ssl=false");
      assertThat(fetch("absent")).isInstanceOf(NpmRegistry.NeverPublished.class);

      configure(
          address,
          "cafile=authority.pem",
          secure.key() + ":_authToken=${TOKEN}",
          "https-proxy=http://ann:pass@127.0.0.1:" + proxy.port());
      download("demo");
      assertThat(proxy.heads)
          .hasSize(2)
          .allSatisfy(head -> assertThat(head).contains(base64("ann:pass")).doesNotContain(SECRET));
      assertThat(fetch("absent")).isInstanceOf(NpmRegistry.NeverPublished.class);

      proxy.status = 404;
      assertFails("absent", "the proxy answered 404");
    }
  }
}
