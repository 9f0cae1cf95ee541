package dev.apisnapshot.internal.resolve;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How TypeScript pairs the name of a script or asset with that of its declarations. */
public final class DeclarationNames {
  private static final Pattern DECLARATION = Pattern.compile("\\.d\\.(?:([cm]?)ts|([^./]+)\\.ts)$");
  private static final Pattern SCRIPT =
      Pattern.compile("(?:\\.d(?=\\.[cm]?ts$))?\\.([cm]?)[jt]sx?$");

  private static final Pattern TYPESCRIPT = Pattern.compile("\\.([cm]?ts|tsx)$");

  private DeclarationNames() {}

  static boolean isTypeScript(String name) {
    return TYPESCRIPT.matcher(name).find();
  }

  /** Returns whether the name ends in .d.ts, .d.mts, .d.cts or the like of .d.css.ts. */
  public static boolean isDeclaration(String name) {
    return name.endsWith("ts") && DECLARATION.matcher(name).find();
  }

  /** Returns the name of the file that a declaration file describes; any other name stays. */
  public static String described(String name) {
    Matcher ending = DECLARATION.matcher(name);
    if (!ending.find()) {
      return name;
    }
    String extension = ending.group(2) != null ? ending.group(2) : ending.group(1) + "js";
    return name.substring(0, ending.start()) + "." + extension;
  }

  /**
   * Returns the names that may hold the types of the named file, best first. The compiler would
   * take a source file before the declarations emitted from it, but both say the same.
   */
  public static List<String> describing(String name) {
    Matcher script = SCRIPT.matcher(name);
    if (script.find()) {
      String stem = name.substring(0, script.start());
      String flavour = script.group(1);
      return flavour.isEmpty()
          ? List.of(stem + ".d.ts", stem + ".ts", stem + ".tsx")
          : List.of(stem + ".d." + flavour + "ts", stem + "." + flavour + "ts");
    }
    int dot = name.lastIndexOf('.');
    return dot < 0
        ? List.of()
        : List.of(name.substring(0, dot) + ".d" + name.substring(dot) + ".ts");
  }
}
