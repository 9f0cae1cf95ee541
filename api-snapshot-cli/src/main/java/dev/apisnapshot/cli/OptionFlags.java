package dev.apisnapshot.cli;

import dev.apisnapshot.config.Options;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The core's options as flags, for any command to mix in. Defaults and checks are the core's. */
final class OptionFlags {
  @Option(
      names = "--output-dir",
      paramLabel = "DIR",
      description = "Where snapshots are stored. Default: __snapshots__/{package}.")
  @Nullable String outputDir;

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Check the subpaths that match, such as './plugin/*'. Repeatable.")
  List<String> include = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Pass over the subpaths that match. Repeatable.")
  List<String> exclude = new ArrayList<>();

  @Option(
      names = "--surfaces",
      paramLabel = "SURFACE",
      split = ",",
      description = "Any of runtime, types and schemas. Default: runtime,types.")
  List<String> surfaces = new ArrayList<>();

  @Option(
      names = "--import-mode",
      paramLabel = "MODE",
      description = "package (what is published), dist (default) or src (no build needed).")
  @Nullable String importMode;

  @Option(
      names = "--resolve-source-path",
      paramLabel = "BUILT=SOURCE",
      description = "Where sources lie, as in 'dist/*.js=source/*.ts'. Repeatable.")
  List<String> resolveSourcePath = new ArrayList<>();

  @Option(
      names = "--entries",
      paramLabel = "SUBPATH=FILE",
      description = "Name an entry's file directly, as in .=dist/app.js. Repeatable.")
  Map<String, String> entries = new LinkedHashMap<>();

  @Option(
      names = "--conditions",
      paramLabel = "NAME",
      split = ",",
      description = "Export conditions to check as further loaders.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--external",
      paramLabel = "NAME",
      split = ",",
      description = "Dependencies that are not installed and get a stand-in.")
  List<String> external = new ArrayList<>();

  @Option(
      names = "--env",
      paramLabel = "NAME=VALUE",
      description = "A variable in the package's process.env. Repeatable.")
  Map<String, String> env = new LinkedHashMap<>();

  @Option(
      names = "--member-depth",
      paramLabel = "N",
      description = "Levels of members in runtime snapshots. Default: 1.")
  @Nullable String memberDepth;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one entry may take to load. Default: 60.")
  @Nullable String timeout;

  @Option(
      names = "--omit-argument-names",
      negatable = true,
      description = "Number parameters instead of naming them. Default: on.")
  @Nullable Boolean omitArgumentNames;

  @Option(
      names = "--type-widening",
      negatable = true,
      description = "Record constants by type instead of by value. Default: on.")
  @Nullable Boolean typeWidening;

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "A jar or folder for classpath: packages and imported WebJars. Repeatable.")
  List<String> classPath = new ArrayList<>();

  @Option(
      names = "--workspace",
      description = "Check the members of the pnpm, npm or Yarn workspace in each folder.")
  @Nullable Boolean workspace;

  @Option(names = "--include-private", description = "Check a workspace's private members too.")
  @Nullable Boolean includePrivate;

  @Option(
      names = "--sources",
      paramLabel = "PATH",
      description = "Fail if a file here, from the package, is newer than the build. Repeatable.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--hooks",
      paramLabel = "CLASS",
      description = "A class on --class-path that implements dev.apisnapshot.config.Hooks.")
  @Nullable String hooks;

  @Option(
      names = "--import-map",
      paramLabel = "FILE",
      description = "A JSON file or HTML page whose import map resolves imports.")
  @Nullable String importMap;

  @Option(
      names = "--import-map-roots",
      paramLabel = "URL=DIR",
      description = "The folder that is served at a URL, as in /lib/=target/lib. Repeatable.")
  List<String> importMapRoots = new ArrayList<>();

  @Option(names = "--extension-runtime", paramLabel = "EXT", description = "Default: .snapshot.js.")
  @Nullable String extensionRuntime;

  @Option(names = "--extension-dts", paramLabel = "EXT", description = "Default: .snapshot.d.ts.")
  @Nullable String extensionDts;

  @Option(
      names = "--cache",
      negatable = true,
      description = "Allow reusing the results of earlier runs. Default: on.")
  @Nullable Boolean cache;

  Options.Builder toBuilder() {
    Options.Builder builder =
        Options.builder()
            .include(include)
            .exclude(exclude)
            .entries(entries)
            .conditions(conditions)
            .external(external)
            .env(env);
    set(builder, "outputDir", outputDir);
    set(builder, "surfaces", surfaces.isEmpty() ? null : String.join(",", surfaces));
    set(builder, "memberDepth", memberDepth);
    set(builder, "timeout", timeout);
    set(builder, "omitArgumentNames", omitArgumentNames);
    set(builder, "typeWidening", typeWidening);
    set(builder, "extensionRuntime", extensionRuntime);
    set(builder, "extensionDts", extensionDts);
    set(builder, "classPath", String.join(",", classPath));
    set(builder, "workspace", workspace);
    set(builder, "includePrivate", includePrivate);
    set(builder, "sources", String.join(",", sources));
    set(builder, "hooks", hooks);
    set(builder, "importMap", importMap);
    set(builder, "importMapRoots", String.join(",", importMapRoots));
    set(builder, "importMode", importMode);
    set(builder, "resolveSourcePath", String.join(",", resolveSourcePath));
    set(builder, "cache", cache);
    return builder;
  }

  private static void set(Options.Builder builder, String name, @Nullable Object value) {
    if (value != null) {
      builder.set(name, value.toString());
    }
  }
}
