package dev.apisnapshot.internal.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class UnifiedDiffTest {
  @Test
  void showsAChangeInItsContext() {
    assertThat(UnifiedDiff.of("x.js", "a\nb\nc\nd\ne\nf\n", "a\nb\nc\nd\nE\nf\ng\n"))
        .isEqualTo(
            """
            --- x.js (stored)
            +++ x.js (current)
            @@ -2,5 +2,6 @@
             b
             c
             d
            -e
            +E
             f
            +g
            """);
  }

  @Property(tries = 300)
  void turnsTheOldTextIntoTheNew(
      @ForAll @CharRange(from = 'a', to = 'f') @StringLength(min = 1, max = 30) String before,
      @ForAll @CharRange(from = 'c', to = 'h') @StringLength(min = 1, max = 30) String after)
      throws PatchFailedException {
    assertApplies(
        lines(before.length(), i -> before.substring(i, i + 1)),
        lines(after.length(), i -> after.substring(i, i + 1)));
  }

  @Test
  void keepsThousandsOfScatteredChangesApart() {
    String diff =
        UnifiedDiff.of(
            "x", lines(50_000, i -> "m" + i), lines(50_000, i -> (i % 10 == 0 ? "n" : "m") + i));

    assertThat(diff.lines().filter(line -> line.startsWith("+n"))).hasSize(5_000);
    assertThat(diff.lines().filter(line -> line.startsWith("+m"))).isEmpty();
  }

  @Test
  void givesUpOnAShortestDiffButNotOnARightOne() throws PatchFailedException {
    assertApplies(lines(20_000, i -> "m" + i), lines(20_000, i -> "m" + (20_000 - i)));
  }

  private static void assertApplies(String before, String after) throws PatchFailedException {
    List<String> diff = UnifiedDiff.of("x", before, after).lines().toList();

    assertThat(UnifiedDiffUtils.parseUnifiedDiff(diff).applyTo(before.lines().toList()))
        .isEqualTo(after.lines().toList());
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }
}
