package dev.apisnapshot.internal.optionsfile;

import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Finds a folder's api-snapshot.yaml. No YAML parser is loaded where there is none. */
public final class OptionsFile {
  private static final String NAME = "api-snapshot.yaml";
  private static final String SHORT_NAME = "api-snapshot.yml";

  private OptionsFile() {}

  /** Returns a builder for the folder, with those of the file's options that the command uses. */
  public static Options.Builder read(Path folder, CommandKind command) {
    Options.Builder builder = Options.builder().cwd(folder);
    String name = nameIn(folder);
    if (!has(folder, name)) {
      return builder;
    }
    if (name.equals(NAME) && has(folder, SHORT_NAME)) {
      throw new ApiSnapshotException(
          Diagnostic.in(
              SHORT_NAME,
              NAME + " lies beside it",
              "Move all options into one, and delete the other."));
    }
    // A wrong value is an error for every command, whether it uses that option or not.
    Options.Builder unused = Options.builder();
    new OptionsDocument(YamlText.parse(name, textOf(folder, name)))
        .values()
        .forEach(
            (option, value) -> (isFor(command, option) ? builder : unused).read(option, value));
    return builder;
  }

  /** Returns the name that the folder's file has, or would get. */
  static String nameIn(Path folder) {
    return !has(folder, NAME) && has(folder, SHORT_NAME) ? SHORT_NAME : NAME;
  }

  /** The file's report is the check's, which a diff must not replace. */
  private static boolean isFor(CommandKind command, Option<?> option) {
    return option.appliesTo(command)
        && !(command == CommandKind.DIFF && option.equals(Option.REPORT));
  }

  /** A link that leads nowhere is a file that cannot be read, not a missing one. */
  private static boolean has(Path folder, String name) {
    return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  private static String textOf(Path folder, String name) {
    String remedy = "Make it a file that you may read, or delete it.";
    if (!Files.isRegularFile(folder.resolve(name))) {
      throw new ApiSnapshotException(Diagnostic.in(name, "this is not a file", remedy));
    }
    try {
      return InputFiles.decode(Files.readAllBytes(folder.resolve(name)));
    } catch (IOException e) {
      throw new ApiSnapshotException(Diagnostic.in(name, "it cannot be read: " + e, remedy), e);
    }
  }
}
