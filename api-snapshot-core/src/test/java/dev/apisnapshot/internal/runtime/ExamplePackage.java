package dev.apisnapshot.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.apisnapshot.config.Options;
import dev.apisnapshot.internal.entries.EntryPoint;
import dev.apisnapshot.internal.files.InputFiles;
import dev.apisnapshot.internal.manifest.Manifests;
import dev.apisnapshot.internal.packages.Settings;
import dev.apisnapshot.internal.resolve.Loader;
import dev.apisnapshot.internal.snapshot.RuntimePrinter;
import dev.apisnapshot.result.ApiSnapshotException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** A package in memory, which tests fill with files and then evaluate. */
final class ExamplePackage {
  private final Path root;
  private final Options.Builder options = Options.builder().typeWidening(false);
  private Loader loader = Loader.IMPORT;
  private boolean namedDirectly;

  ExamplePackage() {
    this(Jimfs.newFileSystem(Configuration.unix()).getPath("/home/me/project/lib"));
  }

  ExamplePackage(Path root) {
    this.root = root;
  }

  ExamplePackage file(String name, String text) {
    try {
      Files.writeString(inNewFolder(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  ExamplePackage link(String name, String target) {
    try {
      Files.createSymbolicLink(inNewFolder(name), root.resolve(target).normalize());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  ExamplePackage option(String name, String value) {
    options.set(name, value);
    return this;
  }

  ExamplePackage under(Loader loader) {
    this.loader = loader;
    return this;
  }

  /** Treats entries as those of the {@code entries} option. */
  ExamplePackage namedDirectly() {
    namedDirectly = true;
    return this;
  }

  RuntimeExtractor extractor() {
    InputFiles files = new InputFiles(root);
    return new RuntimeExtractor(files, new Manifests(files), Settings.forRuntime(options.build()));
  }

  EntryPoint entry(String file) {
    return new EntryPoint(".", loader, root.resolve(file), null, namedDirectly);
  }

  RuntimeOutcome outcome(String file) {
    try (RuntimeExtractor extractor = extractor()) {
      return extractor.extract(entry(file));
    }
  }

  RuntimeOutcome.Loaded loaded(String file) {
    RuntimeOutcome outcome = outcome(file);
    assertThat(outcome).isInstanceOf(RuntimeOutcome.Loaded.class);
    return (RuntimeOutcome.Loaded) outcome;
  }

  /** Returns the snapshot of an entry that loads at the first try, without regions and gaps. */
  String snapshot(String file) {
    RuntimeOutcome.Loaded loaded = loaded(file);
    assertThat(loaded.neededBrowser()).isFalse();
    return RuntimePrinter.print(loaded.surface())
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("// #"))
        .collect(Collectors.joining("\n"));
  }

  /** Returns the string that an entry exports as {@code seen}, its only export. */
  String seen(String file) {
    String snapshot = snapshot(file);
    String start = "export var seen = '";
    assertThat(snapshot).startsWith(start);
    return snapshot.substring(start.length(), snapshot.length() - 1);
  }

  String error(String file) {
    try {
      throw new AssertionError("expected an error, but got " + outcome(file));
    } catch (ApiSnapshotException e) {
      return e.diagnostic().message();
    }
  }

  private Path inNewFolder(String name) throws IOException {
    Path file = root.resolve(name).normalize();
    Files.createDirectories(root);
    Files.createDirectories(file.getParent());
    return file;
  }
}
