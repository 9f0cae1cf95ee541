package dev.apisnapshot.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.result.Bump;
import dev.apisnapshot.result.Change;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownReportTest {
  @Test
  void groupsTheChangesByBump() {
    List<Change> changes =
        List.of(
            Change.of("export-added", Bump.MINOR, "`wave` was added").forEntry("./hands"),
            Change.of("export-removed", Bump.MAJOR, "`greet` was removed").forEntry("."));

    DiffReport diff =
        new DiffReport(
            "@acme/demo",
            "v1",
            "v2",
            changes,
            List.of(),
            List.of(),
            Optional.empty(),
            bump -> {
              throw new AssertionError();
            });

    assertThat(diff.markdown())
        .isEqualTo(
            """
            ## API changes in `@acme/demo`

            From `v1` to `v2`. Bump: major.

            2 changes: 1 major, 1 minor.

            ### Breaking (major)

            #### Breaks callers

            - `greet` was removed

            ### Compatible (minor)

            - `wave` was added (in `./hands`)
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "`Map<K, V>` was removed => `Map<K, V>` was removed",
        "`a` <img src=x> `b` was added => `a` `<img` `src=x>` `b` was added",
        "`a`[x](y)`` was added => `` a`[x](y)` `` was added",
        "takes a_b, c_d (or $e), as f_g() does. => takes `a_b`, `c_d` (or `$e`), as `f_g()` does.",
        "a.js:1:5: in (a_b) and (c_d, @e)! => `a.js:1:5`: in (`a_b`) and (`c_d`, `@e`)!",
        "from ``a${T}` | `b`` to `c`, (in `./d`) => from `` `a${T}` | `b` `` to `c`, (in `./d`)",
        "asks @someone about #1 at https://example.com => asks `@someone` about `#1` at `https://example.com`",
        "a\\`b` is gone => `a\\` `b` is gone",
        "1. **bold** => `1.` `**bold**`",
      })
  void textFromAPackageStaysText(String message, String markdown) {
    assertThat(MarkdownReport.text(message)).isEqualTo(markdown);
  }

  @Test
  void aNameCannotStartALine() {
    assertThat(MarkdownReport.text("`a\n# b\r` was added")).isEqualTo("`a\\n# b\\u000D` was added");
  }
}
