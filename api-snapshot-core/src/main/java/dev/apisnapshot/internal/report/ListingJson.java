package dev.apisnapshot.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.apisnapshot.result.ConditionalFile;
import dev.apisnapshot.result.Diagnostic;
import dev.apisnapshot.result.ListingReport;
import dev.apisnapshot.result.PackageListing;
import dev.apisnapshot.result.ReleaseListing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Listings as JSON, in the shape of the npm package list-exports. */
public final class ListingJson implements ListingReport {
  private final boolean allConditions;
  private final List<JsonReport.Part> packages = new ArrayList<>();

  /** Starts a report, with or without the field {@code entryPoints}. */
  public ListingJson(boolean allConditions) {
    this.allConditions = allConditions;
  }

  @Override
  public void add(PackageListing listing) {
    packages.add(json -> writePackage(json, listing));
  }

  @Override
  public void addError(String name, Diagnostic error) {
    packages.add(
        json -> {
          json.writeStartObject();
          json.writeStringField("name", name);
          json.writeStringField("error", error.message());
          json.writeEndObject();
        });
  }

  @Override
  public String json() {
    return JsonReport.ofPackages(packages);
  }

  private void writePackage(JsonGenerator json, PackageListing listing) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", listing.name());
    json.writeStringField("version", listing.version().orElse(null));
    writeMap(json, "engines", listing.engines());
    json.writeFieldName("problems");
    writeList(json, listing.problems().stream().map(Diagnostic::oneLine).toList());
    json.writeObjectFieldStart("exports");
    writeMap(json, "binaries", listing.binaries());
    json.writeStringField("latest", listing.latest().category());
    for (ReleaseListing release : listing.releases()) {
      writeRelease(json, release);
    }
    if (!listing.releases().contains(listing.preExports())) {
      writeRelease(json, listing.preExports());
    }
    json.writeEndObject();
    if (allConditions) {
      writeAllConditions(json, listing.allConditions());
    }
    json.writeEndObject();
  }

  private static void writeRelease(JsonGenerator json, ReleaseListing release) throws IOException {
    json.writeObjectFieldStart(release.category());
    writeMap(json, "import", release.imports());
    writeMap(json, "require", release.requires());
    json.writeFieldName("files");
    writeList(json, release.files().keySet());
    json.writeFieldName("tree");
    writeTree(json, FileNode.treeOf(release));
    json.writeEndObject();
  }

  private static void writeTree(JsonGenerator json, FileNode node) throws IOException {
    if (node.isFile()) {
      writeList(json, node.subpaths());
      return;
    }
    json.writeStartObject();
    for (Map.Entry<String, FileNode> child : node.children().entrySet()) {
      json.writeFieldName(child.getKey());
      writeTree(json, child.getValue());
    }
    json.writeEndObject();
  }

  private static void writeAllConditions(
      JsonGenerator json, Map<String, List<ConditionalFile>> bySubpath) throws IOException {
    json.writeObjectFieldStart("entryPoints");
    for (Map.Entry<String, List<ConditionalFile>> subpath : bySubpath.entrySet()) {
      json.writeArrayFieldStart(subpath.getKey());
      for (ConditionalFile choice : subpath.getValue()) {
        json.writeStartArray();
        writeList(json, choice.conditions());
        json.writeString(choice.file());
        json.writeEndArray();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writeMap(JsonGenerator json, String name, Map<String, String> map)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, String> entry : map.entrySet()) {
      json.writeStringField(entry.getKey(), entry.getValue());
    }
    json.writeEndObject();
  }

  private static void writeList(JsonGenerator json, Collection<String> texts) throws IOException {
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
