package dev.apisnapshot.internal.commands.diff;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.Project;
import dev.apisnapshot.Repository;
import dev.apisnapshot.config.Options;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A repository of packages that have only declarations, so that no test has to run a script. */
record DiffProject(Project files, Repository repository) {
  static DiffProject in(Path root) throws Exception {
    return new DiffProject(new Project(root), new Repository(root));
  }

  void build(String folder, String name, @Nullable String version, String... types) {
    String declared = version == null ? "" : ", \"version\": \"" + version + "\"";
    files.write(
        folder + "/package.json",
        "{ \"name\": \"" + name + "\", \"types\": \"index.d.ts\"" + declared + " }");
    files.write(
        folder + "/index.d.ts",
        Stream.of(types)
            .map(type -> "export type " + type + " = string\n")
            .collect(Collectors.joining()));
  }

  /** Updates the snapshots, commits, and tags that commit. */
  void release(Options options, String... tags) throws Exception {
    ApiSnapshots.check(options.toBuilder().update(true).build());
    repository.commit("release");
    for (String tag : tags) {
      repository.git("tag", tag);
    }
  }
}
