package dev.apisnapshot.internal.surface;

import dev.apisnapshot.config.Surface;
import org.jspecify.annotations.Nullable;

/** What a {@link Fact} is about. package.snapshot.json lists the topics in this order. */
public enum FactTopic {
  OS("os", Scope.PACKAGE, Shape.NAMES, null),
  CPU("cpu", Scope.PACKAGE, Shape.NAMES, null),
  LIBC("libc", Scope.PACKAGE, Shape.NAMES, null),
  ENGINES("engines", Scope.PACKAGE, Shape.TABLE, null),
  PEERS("peerDependencies", Scope.PACKAGE, Shape.TABLE, null),
  BROKEN_COMMANDS("brokenCommands", Scope.PACKAGE, Shape.TABLE, null),
  MAIN("main", Scope.PACKAGE, Shape.TABLE, Surface.RUNTIME),
  TYPES("types", Scope.PACKAGE, Shape.TABLE, Surface.TYPES),
  SIDE_EFFECTS("sideEffects", Scope.PACKAGE, Shape.NAMES, null),
  HAS_SIDE_EFFECTS("side effects", Scope.ENTRY, Shape.FLAG, null),
  COMMONJS_FALLBACK("commonjs for older Node.js", Scope.ENTRY, Shape.FLAG, null),
  USE_CLIENT("use client", Scope.ENTRY, Shape.FLAG, Surface.RUNTIME),
  ES_MODULE_MARK("__esModule", Scope.ENTRY, Shape.FLAG, Surface.RUNTIME),
  ES_MODULE_MARK_OFF("__esModule off", Scope.ENTRY, Shape.FLAG, Surface.RUNTIME),
  NO_NAMED_IMPORTS("no named imports", Scope.ENTRY, Shape.FLAG, Surface.RUNTIME),
  NO_SCRIPT_FOR("noScriptFor", Scope.ENTRY, Shape.NAMES, Surface.RUNTIME),
  NO_TYPES_FOR("noDeclarationsFor", Scope.ENTRY, Shape.NAMES, Surface.TYPES),
  HIDDEN_NAMES("notImportableByName", Scope.ENTRY, Shape.NAMES, Surface.RUNTIME),
  MODULE_TYPES("module types", Scope.ENTRY, Shape.FLAG, Surface.TYPES),
  COMMONJS_TYPES("commonjs types", Scope.ENTRY, Shape.FLAG, Surface.TYPES),
  NO_EXTENSIONS("types lack extensions", Scope.ENTRY, Shape.FLAG, Surface.TYPES),
  UNDECLARED_IMPORTS("undeclaredImports", Scope.ENTRY, Shape.NAMES, Surface.TYPES),
  UNDECLARED_NAMES("undeclaredNames", Scope.ENTRY, Shape.NAMES, Surface.TYPES),
  SHARED_VALUES("shared values", Scope.ENTRY, Shape.TABLE, Surface.RUNTIME),
  SHARED_TYPES("shared types", Scope.ENTRY, Shape.TABLE, Surface.TYPES),
  OWN_VALUES("own values", Scope.ENTRY, Shape.FLAG, Surface.RUNTIME),
  OWN_TYPES("own types", Scope.ENTRY, Shape.FLAG, Surface.TYPES),
  NEEDS_POLYFILLS("needs polyfills", Scope.ENTRY, Shape.FLAG, Surface.RUNTIME),
  NEEDS_PEERS("needsOptionalPeers", Scope.ENTRY, Shape.NAMES, Surface.RUNTIME),
  CUSTOM_ELEMENTS("customElements", Scope.ENTRY, Shape.TABLE, Surface.RUNTIME),
  GLOBALS("globals", Scope.ENTRY, Shape.NAMES, Surface.RUNTIME),
  UMD("umd", Scope.ENTRY, Shape.NAMES, Surface.RUNTIME),
  UNPKG("unpkg", Scope.PACKAGE, Shape.NAMES, Surface.RUNTIME),
  JSDELIVR("jsdelivr", Scope.PACKAGE, Shape.NAMES, Surface.RUNTIME);

  /** A name of {@link #SIDE_EFFECTS}, which may have no other. */
  public static final String ONLY_IF_MARKED = "unused files may be dropped unless listed or marked";

  // The words of MAIN and TYPES.
  public static final String GIVES = "tools that ignore exports get";
  public static final String ONLY = "with only these names";
  public static final String NOT_LOADING = "a file that does not load";

  /** Of what there is one such fact. */
  public enum Scope {
    PACKAGE,
    /** A subpath under one loader. */
    ENTRY
  }

  /** How the values are written. */
  public enum Shape {
    /** It holds, and has no values. That of an entry is a word in the entry's row. */
    FLAG,
    /** A list of names. */
    NAMES,
    /** A text for each name. */
    TABLE
  }

  private final String label;
  private final Scope scope;
  private final Shape shape;
  private final @Nullable Surface source;

  FactTopic(String label, Scope scope, Shape shape, @Nullable Surface source) {
    this.label = label;
    this.scope = scope;
    this.shape = shape;
    this.source = source;
  }

  /** Returns the word for it in package.snapshot.json. */
  public String label() {
    return label;
  }

  /** Returns whether its names are the globals of a bundle in a script tag. */
  public boolean isOfScriptTag() {
    return this == UMD || this == UNPKG || this == JSDELIVR;
  }

  public Scope scope() {
    return scope;
  }

  public Shape shape() {
    return shape;
  }

  /** Returns the surface that a run must read to learn it, or null if every run does. */
  public @Nullable Surface source() {
    return source;
  }
}
