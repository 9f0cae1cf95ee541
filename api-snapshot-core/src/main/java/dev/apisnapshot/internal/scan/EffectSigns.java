package dev.apisnapshot.internal.scan;

import java.util.regex.Pattern;

/** Tells from a script's text whether running it in another way could show more. */
public final class EffectSigns {
  private static final String ASSIGNED = "\\s*(?:\\?\\?|\\|\\|)?=(?![=>])";
  private static final String MEMBER =
      "\\s*(?:\\.(?!_\\w|on[a-z]+\\b|location\\b)[\\w$]+|\\[[^\\]\\n]{1,80}])";
  private static final Pattern SETS_ON_WINDOW = Pattern.compile("window" + MEMBER + ASSIGNED);
  private static final Pattern COPIES_TO_WINDOW =
      Pattern.compile(
          "\\(\\s*window\\s*,\\s*(?:\\{|['\"`][\\w$]+['\"`]\\s*,\\s*\\{|[\\w$]+\\s*\\))");

  /** Such as {@code root = typeof window < "u" ? window : {}}, where Node.js gets no global. */
  private static final Pattern CHOOSES_PAGE =
      Pattern.compile(
          "(?:\\?|&&)\\s*(?:window\\s*(?::|\\|\\|)(?![\\s(]*(?:typeof[\\s(]+)?global)"
              + "|self\\s*(?::|\\|\\|)\\s*\\{)");

  private static final Pattern SETS_ON_SELF = Pattern.compile("self" + MEMBER + ASSIGNED);
  private static final Pattern DEFINES_ELEMENT = Pattern.compile("customElements\\??\\.define");
  private static final Pattern ASKS_FOR_LOADER =
      Pattern.compile("typeof[\\s(]+(?:module|exports|define)\\b(?!\\s*[.\\[])");

  private EffectSigns() {}

  /** Returns whether it may register an element or define a global once it finds a browser. */
  public static boolean mayActOnPage(String source) {
    return source.contains("customElements")
        || SETS_ON_WINDOW.matcher(source).find()
        || (source.contains("window") && COPIES_TO_WINDOW.matcher(source).find())
        || ((source.contains("typeof window") || source.contains("typeof self"))
            && CHOOSES_PAGE.matcher(source).find())
        || (source.contains("typeof self") && SETS_ON_SELF.matcher(source).find());
  }

  /** Returns whether it may register an element for a script that calls it. */
  public static boolean mayDefineElement(String source) {
    return DEFINES_ELEMENT.matcher(source).find();
  }

  /** Returns whether it asks which module system there is, as a UMD wrapper does. */
  public static boolean mayBeUmd(String source) {
    return ASKS_FOR_LOADER.matcher(source).find();
  }

  /** Returns whether it assigns a property of this name, or has the name as a string. */
  public static boolean maySet(String source, String name) {
    String word = Pattern.quote(name);
    return source.contains(name)
        && Pattern.compile("\\." + word + ASSIGNED + "|['\"`]" + word + "['\"`]")
            .matcher(source)
            .find();
  }

  /** Returns whether it makes the variable its {@code module.exports}, or a member of that. */
  public static boolean exportsVariable(String source, String name) {
    String target =
        "(?:module\\.exports\\s*=\\s*(?:\\{[^{}]{0,2000}?)?|exports\\.[\\w$]+\\s*=\\s*)";
    return Pattern.compile(target + "(?<![\\w$.])" + Pattern.quote(name) + "(?![\\w$.(])")
        .matcher(source)
        .find();
  }
}
