package dev.apisnapshot.internal.report;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.result.ExportManifest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** An export manifest. */
public record ManifestReport(
    String name,
    Optional<String> version,
    ImportMode importMode,
    Map<String, Map<String, String>> exports)
    implements ExportManifest {
  @Override
  public String json() {
    return DataFormat.JSON.print(document());
  }

  @Override
  public String yaml() {
    return DataFormat.YAML.print(document());
  }

  private Map<String, Object> document() {
    Map<String, String> identity = new LinkedHashMap<>(Map.of("name", name));
    version.ifPresent(known -> identity.put("version", known));
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("package", identity);
    document.put("importMode", importMode.label());
    document.put("exports", exports);
    return document;
  }
}
