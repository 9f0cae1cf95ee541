package dev.apisnapshot.internal.registry;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Json;
import dev.apisnapshot.internal.files.JsonReader;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Reads npm's dialect of INI, whose quotes and comments are those of no other. */
final class NpmrcFile {
  private NpmrcFile() {}

  /** Returns the settings by key. The items of a list, {@code key[]=}, each get a line. */
  static Map<String, NpmSetting> read(Path file, Map<String, String> environment) {
    Map<String, NpmSetting> settings = new HashMap<>();
    if (!Files.isRegularFile(file)) {
      return settings;
    }
    int number = 0;
    for (String line : textOf(file).lines().toList()) {
      number++;
      if (line.matches("\\[[^]]*]\\s*")) {
        // All that follows belongs to a section, where npm does not look.
        break;
      }
      String[] parts = line.split("=", 2);
      String key = plain(parts[0]);
      if (!key.isEmpty()) {
        String name = key.replaceFirst("\\[]$", "");
        String value = parts.length == 1 ? "true" : plain(parts[1]);
        NpmSetting earlier = name.equals(key) ? null : settings.get(name);
        NpmSetting setting =
            NpmSetting.expanded(
                name,
                earlier == null ? value : earlier.value() + "\n" + value,
                file.toString(),
                number,
                environment);
        settings.put(setting.key(), setting);
      }
    }
    return settings;
  }

  private static String textOf(Path file) {
    try {
      return InputFiles.decode(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new ApiSnapshotException(
          Diagnostic.in(file.toString(), "it cannot be read", "Check its permissions."), e);
    }
  }

  private static String plain(String written) {
    String text = written.strip();
    if (text.matches("'.*'")) {
      return text.substring(1, text.length() - 1);
    }
    if (text.matches("\".*\"")) {
      try {
        return JsonReader.read(text, "", "") instanceof Json.Text json ? json.value() : text;
      } catch (ApiSnapshotException takenAsWritten) {
        return text;
      }
    }
    StringBuilder value = new StringBuilder();
    int at = 0;
    while (at < text.length() && ";#".indexOf(text.charAt(at)) < 0) {
      boolean escape =
          text.charAt(at) == '\\'
              && at + 1 < text.length()
              && "\\;#".indexOf(text.charAt(at + 1)) >= 0;
      value.append(text.charAt(escape ? at + 1 : at));
      at += escape ? 2 : 1;
    }
    return value.toString().strip();
  }
}
