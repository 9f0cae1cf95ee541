package dev.apisnapshot.internal.openpkg;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.config.SchemaTarget;
import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.OpenPkgResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes and validates documents in one JVM, for scripts/checks/check-openpkg.mjs. Its arguments
 * are OpenPkg's schema, and a JSON file that lists each document's name, input, output and options.
 */
public final class ValidateDocuments {
  private ValidateDocuments() {}

  public static void main(String[] args) throws IOException {
    Schema openPkg = Validators.compile(Files.readString(Path.of(args[0])));
    List<JsonNode> jobs =
        Nodes.parse(Files.readString(Path.of(args[1]))).orElseThrow().valueStream().toList();
    System.exit(jobs.parallelStream().filter(job -> !isValid(job, openPkg)).count() == 0 ? 0 : 1);
  }

  private static boolean isValid(JsonNode job, Schema openPkg) {
    String name = job.get("name").asText();
    OpenPkgOptions options = OpenPkgOptions.defaults();
    for (Map.Entry<String, JsonNode> option : job.path("options").properties()) {
      options = options.with(option.getKey(), option.getValue().asText());
    }
    List<String> faults = new ArrayList<>();
    try {
      OpenPkgResult result =
          ApiSnapshots.openPkg(
              Options.builder().packages(Path.of(job.get("input").asText())).build(), options);
      result.writeTo(Path.of(job.get("output").asText()));
      openPkg
          .validate(result.json(), InputFormat.JSON)
          .forEach(error -> faults.add(error.toString()));
      if (options.schemaTarget() == SchemaTarget.DRAFT_2020_12) {
        faults.addAll(Validators.faultsOf(Nodes.parse(result.json()).orElseThrow()));
      }
      System.out.printf(
          "%s: %d kB, %d warnings%n",
          name, result.json().length() / 1000, result.warnings().size());
    } catch (ApiSnapshotException e) {
      faults.add(e.getMessage());
    }
    faults.stream().limit(5).forEach(fault -> System.out.printf("FAIL %s: %.400s%n", name, fault));
    return faults.isEmpty();
  }
}
