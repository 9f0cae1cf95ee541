package dev.apisnapshot.maven;

import dev.apisnapshot.ApiSnapshots;
import dev.apisnapshot.config.CommandKind;
import dev.apisnapshot.config.OpenPkgOptions;
import dev.apisnapshot.result.OpenPkgResult;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Writes an entry point's API as JSON in the OpenPkg format, with JSON Schema for its types. */
@Mojo(
    name = "openpkg",
    defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class OpenPkgMojo extends SnapshotMojo {
  /** The file to write, relative to the module. */
  @Parameter(property = "snapshot.output", defaultValue = "${project.build.directory}/openpkg.json")
  String output = "target/openpkg.json";

  /** The entry point to describe, such as ./locale; by default the main one. */
  @Parameter(property = "snapshot.entry")
  @Nullable String entry;

  /** The exports to keep. A star matches any text. */
  @Parameter(property = "snapshot.only")
  @Nullable List<String> only;

  /** The exports to leave out. A star matches any text. */
  @Parameter(property = "snapshot.ignore")
  @Nullable List<String> ignore;

  /** How many levels of nested anonymous types are expanded; by default 4. */
  @Parameter(property = "snapshot.maxTypeDepth")
  @Nullable String maxTypeDepth;

  /** Whether the types of dependencies are expanded instead of only named; by default true. */
  @Parameter(property = "snapshot.resolveExternalTypes")
  @Nullable String resolveExternalTypes;

  /** The dialect of the schemas: draft-2020-12 (the default), draft-07 or openapi-3.0. */
  @Parameter(property = "snapshot.schemaTarget")
  @Nullable String schemaTarget;

  /**
   * Whether the entry point is also run, to get the schemas of the validators that it exports; by
   * default false.
   */
  @Parameter(property = "snapshot.runtime")
  @Nullable String runtime;

  @Override
  CommandKind command() {
    return CommandKind.OPENPKG;
  }

  @Override
  public void execute() throws MojoFailureException {
    withOptions(
        options -> {
          OpenPkgResult result = ApiSnapshots.openPkg(options, settings());
          result.warnings().forEach(warning -> getLog().warn(warning.message()));
          Path file = options.cwd().resolve(output);
          result.writeTo(file);
          getLog().info("Wrote " + file);
        });
  }

  private OpenPkgOptions settings() {
    Map<String, @Nullable String> texts = new LinkedHashMap<>();
    texts.put("entry", entry);
    texts.put("only", joined(only));
    texts.put("ignore", joined(ignore));
    texts.put("maxTypeDepth", maxTypeDepth);
    texts.put("resolveExternalTypes", resolveExternalTypes);
    texts.put("schemaTarget", schemaTarget);
    texts.put("runtime", runtime);
    OpenPkgOptions settings = OpenPkgOptions.defaults();
    for (String name : texts.keySet()) {
      String text = texts.get(name);
      settings = text == null ? settings : settings.with(name, text);
    }
    return settings;
  }
}
