package dev.apisnapshot.junit5;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** A user's module in a temporary folder, in which JUnit can be run. */
final class Project {
  private final Path root;
  private final Map<String, String> parameters = new HashMap<>();

  Project(Path root) {
    this.root = root;
    parameters.put("basedir", root.toString());
  }

  /** Writes a package that exports the given functions, and their declarations. */
  static void build(Path folder, String... functions) {
    StringBuilder script = new StringBuilder();
    StringBuilder declarations = new StringBuilder();
    for (String name : functions) {
      script.append("export function ").append(name).append("() {}\n");
      declarations.append("export declare function ").append(name).append("(): void\n");
    }
    write(
        folder.resolve("package.json"),
        """
        { "name": "%s", "type": "module", "exports": { "import": "./index.js" } }
        """
            .formatted(folder.getFileName()));
    write(folder.resolve("index.js"), script.toString());
    write(folder.resolve("index.d.ts"), declarations.toString());
  }

  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path path(String name) {
    return root.resolve(name);
  }

  Project with(String parameter, String value) {
    parameters.put(parameter, value);
    return this;
  }

  Run run(Class<?>... classes) {
    return run(
        Arrays.stream(classes)
            .map(DiscoverySelectors::selectClass)
            .toArray(DiscoverySelector[]::new));
  }

  Run run(DiscoverySelector... selectors) {
    return run(LauncherDiscoveryRequestBuilder.request().selectors(selectors));
  }

  Run run(LauncherDiscoveryRequestBuilder request) {
    Run run = new Run();
    // The build's own -Dsnapshot.update must not reach the run under test.
    request.enableImplicitConfigurationParameters(false).configurationParameters(parameters);
    LauncherFactory.create().execute(request.build(), run);
    return run;
  }
}
