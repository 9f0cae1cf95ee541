package dev.apisnapshot.internal.report;

import dev.apisnapshot.result.TerminalText;
import java.nio.file.Path;

/**
 * A snapshot file as it is stored and as it should be.
 *
 * @param name the path to show
 * @param expected the stored text, or "" if there is none
 * @param actual the current text, or "" if there is none
 */
public record FileChange(Path path, String name, String expected, String actual) {
  String diff() {
    return TerminalText.harmless(UnifiedDiff.of(TerminalText.harmlessLine(name), expected, actual));
  }
}
