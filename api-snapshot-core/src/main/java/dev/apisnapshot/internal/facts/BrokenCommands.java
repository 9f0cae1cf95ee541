package dev.apisnapshot.internal.facts;

import dev.apisnapshot.internal.entries.Commands;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.SlashPaths;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.manifest.PackageJson;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.resolve.NodeResolver;
import dev.apisnapshot.internal.resolve.Resolution;
import dev.apisnapshot.internal.scan.NeededModules;
import dev.apisnapshot.internal.surface.Fact;
import dev.apisnapshot.internal.surface.FactTopic;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the commands in {@code bin} that cannot start. None is run. */
public final class BrokenCommands {
  private static final String CARRIAGE_RETURN = "its shebang ends in a carriage return";
  private static final Pattern SCRIPT_NAME = Pattern.compile("[^.]*|.*\\.[cm]?js");
  private static final Pattern SHEBANG = Pattern.compile("#![ \\t]*/\\S");
  private static final Pattern RUNS_JAVASCRIPT = Pattern.compile("\\b(node|nodejs|bun|deno)\\b");
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
  private static final int HEAD_BYTES = 512;

  /**
   * Why a command cannot start.
   *
   * @param summary names no file, since a bundler may rename it in each build
   */
  private record Fault(String summary, Diagnostic warning) {}

  private final PackageJson manifest;
  private final InputFiles files;
  private final NodeResolver resolver;
  private final Map<String, Path> commands;

  public BrokenCommands(PackageJson manifest, String name, InputFiles files, Manifests manifests) {
    this.manifest = manifest;
    this.files = files;
    this.resolver = new NodeResolver(files, manifests);
    this.commands = Commands.byName(manifest, name, files);
  }

  /** Returns the fact. Where line ends say nothing, what was recorded of them stands. */
  public Fact fact(Map<String, String> recorded) {
    Map<String, String> faults = new HashMap<>();
    commands.forEach(
        (name, file) -> {
          faultOf(name, file).ifPresent(fault -> faults.put(name, fault.summary()));
          if (CARRIAGE_RETURN.equals(recorded.get(name)) && firstLine(file).endsWith("\r")) {
            faults.put(name, CARRIAGE_RETURN);
          }
        });
    return Fact.table(Fact.Key.ofPackage(FactTopic.BROKEN_COMMANDS), faults);
  }

  public List<Diagnostic> warnings() {
    return commands.entrySet().stream()
        .flatMap(command -> faultOf(command.getKey(), command.getValue()).stream())
        .map(Fault::warning)
        .toList();
  }

  /** Returns a character for each byte, so that a byte order mark shows. */
  private String firstLine(Path file) {
    byte[] bytes = files.readBytes(file);
    return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1)
        .split("\n", 2)[0];
  }

  private Optional<Fault> faultOf(String command, Path file) {
    String line = firstLine(file);
    String name = SlashPaths.name(file);
    boolean isProgram = line.indexOf('\0') >= 0 && name.indexOf('.') < 0;
    if (isProgram || !(SCRIPT_NAME.matcher(name).matches() || line.contains("#!"))) {
      return Optional.empty();
    }
    String summary = null;
    if (line.startsWith(BYTE_ORDER_MARK + "#!")) {
      summary = "a byte order mark stands before its shebang";
    } else if (!SHEBANG.matcher(line).lookingAt()) {
      summary = "it has no working shebang";
    } else if (line.endsWith("\r") && !mayBeWindowsCheckout()) {
      summary = CARRIAGE_RETURN;
    }
    if (summary != null) {
      String remedy = "Start it with #!/usr/bin/env node, as plain UTF-8 with LF line ends.";
      return Optional.of(new Fault(summary, warning(command, file, summary, remedy)));
    }
    try {
      return RUNS_JAVASCRIPT.matcher(line).find() ? missingImport(command, file) : Optional.empty();
    } catch (ApiSnapshotException unreadable) {
      return Optional.of(new Fault("it needs a file that cannot be read", unreadable.diagnostic()));
    }
  }

  /** Git may have added the carriage return, which then says nothing of the published file. */
  private boolean mayBeWindowsCheckout() {
    return File.separatorChar == '\\' || files.readText(manifest.file()).contains("\r");
  }

  private Optional<Fault> missingImport(String command, Path start) {
    List<Path> reached = new ArrayList<>(List.of(files.realPath(start)));
    Set<Path> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      Path file = reached.get(i);
      for (NeededModules.Need need : NeededModules.in(files.readText(file))) {
        // A native addon is built or fetched during the installation.
        if (!need.specifier().matches("(\\.\\.?(/.*)?|#.*)(?<!\\.node)")) {
          continue;
        }
        Loader loader = need.required() ? Loader.REQUIRE : Loader.IMPORT;
        Resolution found = resolver.resolve(need.specifier(), file, loader, loader.request());
        if (found instanceof Resolution.Failure) {
          String cause = "it imports '" + need.specifier() + "', which does not exist";
          return Optional.of(
              new Fault(
                  "it imports a file that does not exist",
                  warning(
                      command, file, cause, "Build and publish that file, or correct the path.")));
        }
        if (found instanceof Resolution.File next
            && isOwnScript(next.realPath())
            && seen.add(next.realPath())) {
          reached.add(next.realPath());
        }
      }
    }
    return Optional.empty();
  }

  private boolean isOwnScript(Path file) {
    return file.startsWith(files.root()) && SCRIPT_NAME.matcher(SlashPaths.name(file)).matches();
  }

  private Diagnostic warning(String command, Path file, String cause, String remedy) {
    return Diagnostic.in(
        files.display(file), "the command `" + command + "` cannot run: " + cause, remedy);
  }
}
