package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {
  private final ExamplePackage example = new ExamplePackage();

  private String seen(String expression) {
    return example
        .file(
            "index.js",
            "try { exports.seen = String(%s) } catch (error) { exports.seen = error.code }"
                .formatted(expression))
        .seen("index.js");
  }

  @Test
  void noJavaIsInReach() {
    assertThat(
            seen(
                "[typeof Java, typeof java, typeof Polyglot, require.constructor('return typeof host')()]"))
        .isEqualTo("undefined,undefined,undefined,undefined");
  }

  @Test
  void theEnvironmentHoldsOnlyWhatTheOptionGives() {
    example.option("env", "MODE=test");
    assertThat(seen("Object.entries(process.env)")).isEqualTo("MODE,test");
  }

  @Test
  void nothingIsWritten(@TempDir Path folder) throws IOException {
    ExamplePackage onDisk =
        new ExamplePackage(folder.toRealPath())
            .file("index.js", "require('fs').writeFileSync(__dirname + '/new.txt', 'x')");
    assertThat(onDisk.error("index.js")).startsWith("index.js:1:").contains("writeFileSync");
    assertThat(folder.resolve("new.txt")).doesNotExist();
  }

  @Test
  void noProcessIsStarted() {
    example.file("index.js", "require('child_process').execSync('echo hello')");
    assertThat(example.error("index.js")).startsWith("index.js:1:").contains("execSync");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "await fetch('http://127.0.0.1:PORT/')",
        "await import('http://127.0.0.1:PORT/a.js')",
        "(await import('node:net')).connect(PORT, '127.0.0.1')",
        "(await import('node:http')).get('http://127.0.0.1:PORT/')"
      })
  void noConnectionIsMade(String attempt) throws IOException {
    try (ServerSocket server =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      example.file("index.mjs", attempt.replace("PORT", String.valueOf(server.getLocalPort())));
      assertThat(example.error("index.mjs")).startsWith("index.mjs:1:");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      require('fs').readFileSync(__dirname + '/own.txt')                    | own
      require('fs').readFileSync(__dirname + '/../node_modules/dep/a.txt')  | dependency
      require('fs').readFileSync(__dirname + '/../outside.json')            | ENOENT
      require('fs').readFileSync(__dirname + '/link.json')                  | ENOENT
      require('fs').readFileSync('/home/me/project/outside.json')           | ENOENT
      require('fs').existsSync('/elsewhere/home/me/project/outside.json')   | false
      require('../outside.json')                                            | ERR_ACCESS_DENIED
      require('./link.json')                                                | ERR_ACCESS_DENIED
      require('dep/../../outside.json')                                     | ERR_ACCESS_DENIED
      module.load(__dirname + '/../outside.json')                           | ENOENT
      """)
  void onlyThePackageAndNodeModulesCanBeRead(String attempt, String result) {
    example
        .file("own.txt", "own")
        .file("../node_modules/dep/a.txt", "dependency")
        .file("../outside.json", "1")
        .link("link.json", "../outside.json");
    assertThat(seen(attempt)).isEqualTo(result);
  }

  @Test
  void theWorkspaceCanBeRead() {
    example.file("../package.json", "{\"workspaces\": [\"*\"]}").file("../shared.json", "1");
    assertThat(seen("require('../shared.json')")).isEqualTo("1");
  }

  @Test
  void printingReachesNoStreamOfTheHost() {
    PrintStream out = System.out;
    PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (PrintStream capture = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
      System.setOut(capture);
      System.setErr(capture);
      assertThat(seen("(console.log('a'), console.error('b'), process.stdout.write('c'), 'done')"))
          .isEqualTo("done");
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(printed.size()).isZero();
  }

  @Test
  void aLiveIntervalDoesNotHoldUpTheRun() {
    assertThat(seen("(setInterval(() => {}, 1), 'done')")).isEqualTo("done");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (;;) try { for (;;); } catch {}",
        "(function again() { Promise.resolve().then(again) })()",
        "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)",
        "/^(a+)+\\1$/.test('a'.repeat(99) + '!')"
      })
  void endlessWorkMeetsTheTimeout(String source) {
    example.option("timeout", "1").file("index.js", source);
    assertThat(example.error("index.js"))
        .startsWith("index.js: it was still loading after 1 s")
        .contains("`timeout`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      await new Promise(() => {})                              | a top-level await never settles
      await new Promise(() => setInterval(() => {}, 1))        | a top-level await never settles
      try { process.exit(3) } catch {}                         | process.exit(3) was called
      (function deeper() { deeper() })()                       | Maximum call stack size exceeded
      import './addon.node'                                    | Cannot load the native addon addon.node
      await WebAssembly.instantiate(new Uint8Array(8))         | CompileError
      """)
  void anEntryThatCannotFinishFailsAlone(String source, String message) {
    example
        .file("bad.mjs", "globalThis.leak = 1;\n" + source)
        .file("addon.node", "")
        .file("good.mjs", "export const seen = typeof leak");
    assertThat(example.error("bad.mjs")).startsWith("bad.mjs").contains(message, "`exclude`");
    assertThat(example.seen("good.mjs")).isEqualTo("undefined");
  }

  @Test
  void aLoopAndARecursionAreLocated() {
    example
        .file("loop.js", "require('./spin')")
        .file("spin.js", "\nfor (;;) {}")
        .file("recursion.js", "require('./deep')()")
        .file("deep.js", "\nmodule.exports = function f() { f() }");
    assertThat(example.error("recursion.js")).startsWith("deep.js:2:");
    assertThat(example.option("timeout", "2").error("loop.js")).contains("at spin.js:2");
  }

  @Test
  void recursionGoesAsDeepAsInNode() {
    assertThat(seen("(function depth(n) { return n && 1 + depth(n - 1) })(10000)"))
        .isEqualTo("10000");
  }

  @Test
  void endlessAllocationFailsTheEntryAndNotTheJvm(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log.txt");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx192m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readString(log))
        .startsWith("greedy.js: it ran out of memory")
        .contains("-Xmx")
        .endsWith("still working");
  }

  /** Runs in a JVM of its own, whose heap fills quickly. Its output also shows any warning. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] args) {
      ExamplePackage example =
          new ExamplePackage()
              .file("greedy.js", "for (const kept = []; ; ) kept.push(new Array(1000).fill(0))")
              .file("modest.js", "exports.seen = 'still working'");
      System.out.println(example.error("greedy.js"));
      System.out.print(example.seen("modest.js"));
    }
  }
}
