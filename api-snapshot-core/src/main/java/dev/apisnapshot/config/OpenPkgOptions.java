package dev.apisnapshot.config;

import dev.apisnapshot.result.ApiSnapshotException;
import dev.apisnapshot.result.Diagnostic;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** The settings for writing an OpenPkg document. Instances are immutable. */
public final class OpenPkgOptions {
  private static final int DEEPEST = 100;

  // Only a fresh copy is ever changed.
  private String entry = ".";
  private int maxTypeDepth = 4;
  private boolean resolveExternalTypes = true;
  private List<String> only = List.of();
  private List<String> ignore = List.of();
  private SchemaTarget schemaTarget = SchemaTarget.DRAFT_2020_12;
  private boolean runtime;

  private OpenPkgOptions() {}

  /** Returns the options for all exports of the main entry, in JSON Schema 2020-12. */
  public static OpenPkgOptions defaults() {
    return new OpenPkgOptions();
  }

  private OpenPkgOptions changed(Consumer<OpenPkgOptions> change) {
    OpenPkgOptions copy = new OpenPkgOptions();
    copy.entry = entry;
    copy.maxTypeDepth = maxTypeDepth;
    copy.resolveExternalTypes = resolveExternalTypes;
    copy.only = only;
    copy.ignore = ignore;
    copy.schemaTarget = schemaTarget;
    copy.runtime = runtime;
    change.accept(copy);
    return copy;
  }

  /**
   * Returns these options with one option set from its name and text. Commas separate the items of
   * a list.
   *
   * @throws ApiSnapshotException if there is no such option or value
   */
  public OpenPkgOptions with(String name, String value) {
    OptionValue text = OptionValue.of(value).named(name);
    return switch (name) {
      case "entry" -> withEntry(text.text());
      case "maxTypeDepth" -> withMaxTypeDepth(text.number());
      case "resolveExternalTypes" -> withResolveExternalTypes(text.flag());
      case "runtime" -> withRuntime(text.flag());
      case "only" -> withOnly(text.list());
      case "ignore" -> withIgnore(text.list());
      case "schemaTarget" ->
          withSchemaTarget(
              Arrays.stream(SchemaTarget.values())
                  .filter(target -> target.label().equals(text.text()))
                  .findFirst()
                  .orElseThrow(() -> text.refused("Give draft-2020-12, draft-07 or openapi-3.0.")));
      default ->
          throw new ApiSnapshotException(
              Diagnostic.of(
                  "There is no OpenPkg option `" + name + "`.",
                  "The options are: entry, ignore, maxTypeDepth, only, resolveExternalTypes, runtime,"
                      + " schemaTarget."));
    };
  }

  /**
   * Returns these options for another subpath of the package, such as {@code ./locale}.
   *
   * @throws ApiSnapshotException if that is a pattern or no subpath
   */
  public OpenPkgOptions withEntry(String subpath) {
    if (!subpath.matches("\\.(/[^*]+)?")) {
      throw OptionValue.of(subpath)
          .named("entry")
          .refused("Give one subpath: `.` or one that starts with `./`.");
    }
    return changed(copy -> copy.entry = subpath);
  }

  /**
   * Returns these options with another limit to the nesting of unnamed types.
   *
   * @throws ApiSnapshotException unless it is from 0 to 100
   */
  public OpenPkgOptions withMaxTypeDepth(int depth) {
    if (depth < 0 || depth > DEEPEST) {
      throw OptionValue.of(depth).named("maxTypeDepth").refused("Give 0 to " + DEEPEST + ".");
    }
    return changed(copy -> copy.maxTypeDepth = depth);
  }

  /** Returns these options with the types of dependencies written out, or only named. */
  public OpenPkgOptions withResolveExternalTypes(boolean resolve) {
    return changed(copy -> copy.resolveExternalTypes = resolve);
  }

  /** Returns these options for just the exports of these names, in which {@code *} is any text. */
  public OpenPkgOptions withOnly(Collection<String> names) {
    return changed(copy -> copy.only = List.copyOf(names));
  }

  /** Returns these options without the exports of these names, in which {@code *} is any text. */
  public OpenPkgOptions withIgnore(Collection<String> names) {
    return changed(copy -> copy.ignore = List.copyOf(names));
  }

  /** Returns these options for another dialect. */
  public OpenPkgOptions withSchemaTarget(SchemaTarget target) {
    return changed(copy -> copy.schemaTarget = target);
  }

  /**
   * Returns these options with a choice of whether the entry point is also run, to get the schemas
   * of the validators that it exports.
   */
  public OpenPkgOptions withRuntime(boolean evaluate) {
    return changed(copy -> copy.runtime = evaluate);
  }

  /** Returns whether the entry is evaluated too. */
  public boolean runtime() {
    return runtime;
  }

  /** Returns the subpath that is documented. */
  public String entry() {
    return entry;
  }

  /**
   * Returns how many levels of unnamed types are written out; by default 4. Deeper ones keep their
   * text.
   */
  public int maxTypeDepth() {
    return maxTypeDepth;
  }

  /** Returns whether the types of dependencies are written out; by default true. */
  public boolean resolveExternalTypes() {
    return resolveExternalTypes;
  }

  /** Returns the patterns of the exports to keep; with none, all are kept. */
  public List<String> only() {
    return only;
  }

  /** Returns the patterns of the exports to leave out. */
  public List<String> ignore() {
    return ignore;
  }

  /** Returns the dialect of the schemas. */
  public SchemaTarget schemaTarget() {
    return schemaTarget;
  }
}
