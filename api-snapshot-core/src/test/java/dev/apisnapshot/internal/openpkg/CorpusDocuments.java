package dev.apisnapshot.internal.openpkg;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.OpenPkgResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes and validates the documents of installed packages, for scripts/check-openpkg.mjs.
 * Arguments: OpenPkg's schema, the output folder, node_modules, and the names of the packages.
 */
public final class CorpusDocuments {
  private CorpusDocuments() {}

  public static void main(String[] args) throws IOException {
    Schema openPkg = Validators.compile(Files.readString(Path.of(args[0])));
    long failed =
        Arrays.stream(args, 3, args.length)
            .parallel()
            .filter(
                name ->
                    !isValid(
                        name, Path.of(args[2], name), Path.of(args[1], name + ".json"), openPkg))
            .count();
    System.exit(failed == 0 ? 0 : 1);
  }

  private static boolean isValid(String name, Path folder, Path output, Schema openPkg) {
    List<String> faults = new ArrayList<>();
    try {
      OpenPkgResult result =
          ApiSnapshots.openPkg(
              Options.builder().packages(folder).build(), OpenPkgOptions.defaults());
      result.writeTo(output);
      openPkg
          .validate(result.json(), InputFormat.JSON)
          .forEach(error -> faults.add(error.toString()));
      faults.addAll(Validators.faultsOf(Nodes.parse(result.json()).orElseThrow()));
      long unresolved =
          result.diagnostics().stream().filter(it -> it.cause().contains("unresolved")).count();
      System.out.printf(
          "%s: %d kB, %d warnings, %d of them unresolved%n",
          name, result.json().length() / 1000, result.diagnostics().size(), unresolved);
    } catch (ApiSnapshotException e) {
      faults.add(e.getMessage());
    }
    faults.stream().limit(5).forEach(fault -> System.out.printf("FAIL %s: %.400s%n", name, fault));
    return faults.isEmpty();
  }
}
