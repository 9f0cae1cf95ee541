package dev.apisnapshot.internal.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a snapshot makes of WebAssembly. {@code environment/node/web-assembly.mjs} has its API. */
class WebAssemblyTest {
  private static final String PRELUDE =
      """
      import { assemble, body, running, signature, text } from './assemble.mjs'
      const load = (bytes, imports) => new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports
      const simd = running(0x41, 0, 0xfd, 0x0f, 0x1a)
      """;

  private final ExamplePackage example = new ExamplePackage();

  @BeforeEach
  void addTheAssembler() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/environment/assemble.mjs")) {
      example.file("assemble.mjs", new String(in.readAllBytes(), UTF_8));
    }
  }

  private ExamplePackage entry(String source) {
    return example.file("index.mjs", PRELUDE + source);
  }

  @Test
  void namesThatAModuleRegistersWhileItRunsAreRecorded() {
    String source =
        """
        export const api = {}
        const bytes = assemble({
          types: [signature([0x7f], []), signature([], [])],
          imports: [[...text('env'), ...text('register'), 0, 0]],
          functions: [1],
          exports: [[...text('start'), 0, 1]],
          code: [body(0x41, 6, 0x41, 7, 0x6c, 0x10, 0)],
        })
        const { instance } = await WebAssembly.instantiate(bytes, { env: { register(id) { api['method' + id] = () => {} } } })
        instance.exports.start()
        export const { start } = instance.exports
        """;
    assertThat(entry(source).snapshot("index.mjs"))
        .contains("method42()", "export function start()");
  }

  @Test
  void aModuleThatNothingWaitsForIsNotStarted() {
    String source =
        """
        export let seen = 'waiting'
        WebAssembly.instantiate(simd).then(({ instance }) => instance.exports.run()).finally(() => { seen = 'ended' })
        """;
    assertThat(entry(source).seen("index.mjs")).isEqualTo("waiting");
  }

  @Test
  void simdLoadsButIsNotOffered() {
    assertThat(
            entry("export const seen = [WebAssembly.validate(simd), typeof load(simd).run].join()")
                .seen("index.mjs"))
        .isEqualTo("false,function");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      load(simd).run()                                           | it runs a SIMD instruction
      (await WebAssembly.instantiate(simd)).instance.exports.run() | it runs a SIMD instruction
      load(assemble({ types: [[0x5f, 0]] }))                     | needs a newer feature
      load(assemble({ memories: [[3, 1, 1]] }))                  | shares its memory
      """)
  void whatCannotRunFailsTheEntryEvenIfItIsCaught(String code, String reason) {
    assertThat(entry("try { " + code + " } catch {}").error("index.mjs"))
        .startsWith("index.mjs")
        .contains("may depend on WebAssembly", reason, "`external`", "`exclude`");
  }

  @Test
  void anEndlessLoopIsStopped() {
    example.option("timeout", "3");
    assertThat(entry("load(running(0x03, 0x40, 0x0c, 0, 0x0b)).run()").error("index.mjs"))
        .contains("still loading after 3 s");
  }
}
