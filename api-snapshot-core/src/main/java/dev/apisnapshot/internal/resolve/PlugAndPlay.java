package dev.apisnapshot.internal.resolve;

import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.files.Surroundings;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises a project whose dependencies Yarn keeps in archives, and not in node_modules. */
public final class PlugAndPlay {
  private PlugAndPlay() {}

  /** Returns what helps with a dependency that is not found there, where installing it does not. */
  public static Optional<String> remedyIn(InputFiles files) {
    return Surroundings.upFrom(files.root())
        .flatMap(folder -> Stream.of(".pnp.cjs", ".pnp.js").map(folder::resolve))
        .filter(files::isFile)
        .findFirst()
        .map(
            map ->
                "This project uses Yarn Plug'n'Play ("
                    + files.display(map)
                    + "), and api-snapshot finds dependencies only in node_modules. Put `nodeLinker:"
                    + " node-modules` into .yarnrc.yml and run `yarn install` (Yarn 1: `yarn"
                    + " --disable-pnp`)");
  }
}
