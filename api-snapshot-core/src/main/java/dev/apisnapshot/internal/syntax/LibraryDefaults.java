package dev.apisnapshot.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The default type arguments of the platform's types. A newer compiler spells them out in what it
 * infers, as in {@code Uint8Array<ArrayBufferLike>}, and means the same as before.
 */
public final class LibraryDefaults {
  /** Each line has a name, and a word for each type parameter: its default, or a dash. */
  private static final Map<String, List<String>> BY_NAME =
      LibraryGlobals.linesOf("library-defaults.txt").stream()
          .map(line -> List.of(line.split(" ", -1)))
          .collect(
              Collectors.toUnmodifiableMap(
                  words -> words.get(0), words -> words.subList(1, words.size())));

  private static final Name.Root NODE_BUFFER = new Name.Global("Buffer");

  private LibraryDefaults() {}

  /** Returns the arguments of a bound reference, without those at the end that are the default. */
  public static List<Type> argumentsThatMatter(Type.Reference reference) {
    List<Type> arguments = reference.arguments();
    List<String> defaults = arguments.isEmpty() ? List.of() : defaultsOf(reference.name());
    int count = arguments.size();
    while (count > 0
        && count <= defaults.size()
        && wordOf(arguments.get(count - 1)).equals(defaults.get(count - 1))) {
      count--;
    }
    return arguments.subList(0, count);
  }

  private static List<String> defaultsOf(Name name) {
    // Node's Buffer is a Uint8Array, and got its type parameter with it.
    return BY_NAME.getOrDefault(isNodeBuffer(name) ? "Uint8Array" : globalOf(name), List.of());
  }

  private static boolean isNodeBuffer(Name name) {
    return name.root() instanceof Name.Imported it
        ? it.module().specifier().equals("node:buffer") && name.path().equals(List.of("Buffer"))
        : name.root().equals(NODE_BUFFER) && name.path().isEmpty();
  }

  private static String wordOf(Type type) {
    if (type instanceof Type.Reference it && it.arguments().isEmpty()) {
      return globalOf(it.name());
    }
    return type instanceof Type.Keyword it ? it.word() : "";
  }

  private static String globalOf(Name name) {
    return name.root() instanceof Name.Global it && name.path().isEmpty() ? it.text() : "";
  }
}
