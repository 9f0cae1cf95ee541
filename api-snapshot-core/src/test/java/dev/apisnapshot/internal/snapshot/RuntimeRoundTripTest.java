package dev.apisnapshot.internal.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.surface.RuntimeSurface;
import dev.apisnapshot.result.ApiSnapshotException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RuntimeRoundTripTest {
  @Property(tries = 500, seed = "1")
  void readsWhatWasPrinted(@ForAll long seed) {
    RuntimeSurface surface = RandomRuntimeSurface.of(seed);
    String text = RuntimePrinter.print(surface);

    assertThat(RuntimeReader.read(text, "a.js")).as(text).isEqualTo(surface);
  }

  @Property(tries = 200, seed = "2")
  void readsItWithWindowsLineEndsAndMovedComments(@ForAll long seed) {
    RuntimeSurface surface = RandomRuntimeSurface.of(seed);
    String text =
        RuntimePrinter.print(surface)
            .replaceAll("(?m) (/\\* .* \\*/)([,;])$", "$2 $1")
            .replace("\n", "\r\n");

    assertThat(RuntimeReader.read(text, "a.js")).as(text).isEqualTo(surface);
  }

  @Property(tries = 500, seed = "3")
  void damagedTextIsReadOrGivesALocatedError(@ForAll long seed) {
    String text = RuntimePrinter.print(RandomRuntimeSurface.of(seed));
    Random random = new Random(seed);
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(20));

    try {
      RuntimeReader.read(text.substring(0, from) + text.substring(to), "a.js");
    } catch (ApiSnapshotException e) {
      assertThat(e.getMessage()).matches("(?s)a\\.js:\\d+:\\d+: .+\nRestore this snapshot.+");
    }
  }
}
