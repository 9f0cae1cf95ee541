package dev.apisnapshot.internal.drift;

import static java.util.Map.entry;

import dev.apisnapshot.internal.surface.RuntimeBase;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the classes of JavaScript, Node.js and the browser that packages extend descend. */
public final class PlatformClasses {
  private static final Set<String> ERRORS =
      Set.of(
          "AggregateError",
          "EvalError",
          "RangeError",
          "ReferenceError",
          "SyntaxError",
          "TypeError",
          "URIError");
  private static final Pattern ELEMENT = Pattern.compile("HTML\\w+Element");
  private static final Map<String, String> PARENTS =
      Map.ofEntries(
          entry("HTMLElement", "Element"),
          entry("Element", "Node"),
          entry("Node", "EventTarget"),
          entry("CustomEvent", "Event"),
          entry("File", "Blob"),
          entry("Buffer", "Uint8Array"),
          entry("stream:PassThrough", "stream:Transform"),
          entry("stream:Transform", "stream:Duplex"),
          entry("stream:Duplex", "stream:Readable"),
          entry("stream:Readable", "stream:Stream"),
          entry("stream:Writable", "stream:Stream"),
          entry("stream:Stream", "events:EventEmitter"));

  private PlatformClasses() {}

  /** Returns whether the first global class is known to be a subclass of the second. */
  public static boolean descends(String heir, String ancestor) {
    String parent =
        ERRORS.contains(heir)
            ? "Error"
            : ELEMENT.matcher(heir).matches() ? "HTMLElement" : PARENTS.get(heir);
    return parent != null && (parent.equals(ancestor) || descends(parent, ancestor));
  }

  static boolean descends(RuntimeBase heir, RuntimeBase ancestor) {
    String first = nameOf(heir);
    String second = nameOf(ancestor);
    return first != null && second != null && descends(first, second);
  }

  private static @Nullable String nameOf(RuntimeBase base) {
    if (base instanceof RuntimeBase.NodeModule it) {
      return it.module() + ":" + it.name();
    }
    return base instanceof RuntimeBase.Global it ? it.path() : null;
  }
}
