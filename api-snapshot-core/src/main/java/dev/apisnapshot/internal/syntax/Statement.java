package dev.apisnapshot.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a declaration file, a namespace or a module block. */
public sealed interface Statement {
  /** Returns whether a file that holds this at its top is a module, and not a script. */
  default boolean makesModule() {
    return isExportStatement()
        || this instanceof Import
        || (this instanceof Declare it && it.exposure() != Exposure.NONE)
        || (this instanceof Namespace namespace && namespace.exported())
        || (this instanceof ImportEquals alias
            && (alias.exported() || alias.target().root() instanceof Name.Imported));
  }

  /** Returns whether this exports without declaring. */
  default boolean isExportStatement() {
    return this instanceof ExportList
        || this instanceof ExportStar
        || this instanceof ExportDefault
        || this instanceof ExportAssignment;
  }

  /** The keywords before a declaration. */
  enum Exposure {
    NONE,
    EXPORT,
    EXPORT_DEFAULT
  }

  /** A declaration; {@code const a, b} gives two. A nameless default export is named "default". */
  record Declare(Exposure exposure, String name, Declaration declaration) implements Statement {}

  /** {@code namespace a {}} or {@code module a {}}; {@code a.b} gives an exported b inside a. */
  record Namespace(Doc doc, boolean exported, String name, List<Statement> body)
      implements Statement {}

  /** {@code declare module 'name'}; the body is null where there are no braces. */
  record ModuleBlock(Doc doc, ModuleName module, @Nullable List<Statement> body)
      implements Statement {}

  /** {@code declare global {}}. */
  record GlobalBlock(List<Statement> body) implements Statement {}

  /**
   * An ES import. A default import is the specifier {@code default as local}.
   *
   * @param namespace the name after {@code * as}
   * @param typeOnly whether {@code type} follows {@code import}; the specifiers then say so too
   * @param effectOnly whether it is {@code import 'module'}
   */
  record Import(
      ModuleName from,
      List<Specifier> specifiers,
      @Nullable String namespace,
      boolean typeOnly,
      boolean effectOnly)
      implements Statement {}

  /** {@code import name = a.b}, or {@code = require('m')}, whose target is the bare module. */
  record ImportEquals(Doc doc, boolean exported, boolean typeOnly, String name, Name target)
      implements Statement {}

  /**
   * <code>export { a as b }</code>. The statement's {@code type} and tags are on each specifier.
   */
  record ExportList(List<Specifier> specifiers, @Nullable ModuleName from) implements Statement {}

  /** {@code export * from} or {@code export * as name from}. */
  record ExportStar(Doc doc, boolean typeOnly, @Nullable String name, ModuleName from)
      implements Statement {}

  /** {@code export default value}. */
  record ExportDefault(Doc doc, Expression value) implements Statement {}

  /** {@code export = value}. */
  record ExportAssignment(Doc doc, Expression value) implements Statement {}

  /** {@code export as namespace name}. */
  record ExportAsNamespace(String name) implements Statement {}

  /** {@code name as alias}; without {@code as}, the two are the same. */
  record Specifier(Doc doc, boolean typeOnly, String name, String alias) {}
}
