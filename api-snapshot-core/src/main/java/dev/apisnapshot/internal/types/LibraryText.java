package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.DeclarationParser;
import dev.apisnapshot.internal.syntax.Statement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * TypeScript's own declarations, for the newest language and the DOM. They are megabytes, of which
 * a run needs a few names, so they are only split at the start of each declaration, and parsed by
 * name.
 */
final class LibraryText {
  private static final String ALL = "esnext.full";
  private static final Pattern REFERENCE = Pattern.compile("/// <reference lib=\"([\\w.]+)\"");
  private static final Pattern START =
      Pattern.compile(
          "(?:declare )?(?:abstract )?(?:interface|type|var|const|function|namespace|class) ([\\w$]+)");

  private record Stretch(String file, String text, int start, int end) {}

  private static final class Holder {
    static final LibraryText INSTANCE = new LibraryText();
  }

  private final Map<String, List<Stretch>> byName = new HashMap<>();
  private final List<List<Statement>> modules = new ArrayList<>();
  private final Set<String> read = new HashSet<>();

  private LibraryText() {
    add(ALL);
  }

  static LibraryText get() {
    return Holder.INSTANCE;
  }

  Set<String> names() {
    return byName.keySet();
  }

  /** Returns the global declarations of a name, but for those in {@link #modules}. */
  List<Statement> statements(String name) {
    return byName.getOrDefault(name, List.of()).stream()
        .flatMap(
            it ->
                DeclarationParser.parse(it.text().substring(it.start(), it.end()), it.file())
                    .statements()
                    .stream())
        .toList();
  }

  /** Returns the files that have names of their own, and a {@code declare global} block. */
  List<List<Statement>> modules() {
    return modules;
  }

  private void add(String library) {
    String file = "lib." + library + ".d.ts";
    if (!read.add(library)) {
      return;
    }
    String text = textOf(file);
    REFERENCE.matcher(text).results().forEach(reference -> add(reference.group(1)));
    if (text.contains("\ndeclare global")) {
      modules.add(DeclarationParser.parse(text, file).statements());
    } else {
      split(file, text);
    }
  }

  private void split(String file, String text) {
    Matcher start = START.matcher(text);
    int end = text.length();
    Deque<Map.Entry<String, Stretch>> found = new ArrayDeque<>();
    for (int line = text.lastIndexOf('\n'); line >= 0; line = text.lastIndexOf('\n', line - 1)) {
      if (line + 1 < end
          && Character.isLetter(text.charAt(line + 1))
          && start.region(line + 1, end).lookingAt()) {
        found.push(Map.entry(start.group(1), new Stretch(file, text, line + 1, end)));
        end = line + 1;
      }
    }
    found.forEach(
        it -> byName.computeIfAbsent(it.getKey(), unused -> new ArrayList<>()).add(it.getValue()));
  }

  private static String textOf(String file) {
    try (InputStream in =
        Objects.requireNonNull(LibraryText.class.getResourceAsStream("library/" + file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
