package dev.apisnapshot.internal.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which lines of a snapshot belong to which name, by the names that begin lines and by indentation.
 * Scripts, declarations and JSON all have that much in common.
 */
final class SnapshotOutline {
  private static final int DEEPEST = 40;
  private static final String NAME = "[\\p{L}\\p{N}_$]++";
  private static final String QUOTED = "'(?:[^'\\\\]|\\\\.)*+'|\"(?:[^\"\\\\]|\\\\.)*+\"";
  private static final String KEY = "(?:" + QUOTED + "|" + NAME + ")";
  private static final String KEYWORD =
      "export|declare|default|abstract|async|class|interface|type|const|enum|let|var|function"
          + "|namespace|module|import|static|readonly|protected|private|accessor|get|set";

  /** A declaration, a member, or a script's statement that gives a value more members. */
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:Object\\.(?:assign|definePropert(?:y|ies))\\(|(?:(?:%s)\\*? (?![=({])){0,5}+\\*?)"
                  .formatted(KEYWORD)
              + "(?:(?<key>%s|\\[[^\\]]*+])|(?<dotted>%s(?:\\.%s)*+))"
                  .formatted(QUOTED, NAME, NAME));

  private static final Pattern ALIAS =
      Pattern.compile(
          "export (?:type )?(?:\\{ (?<local>%s)(?: as (?<name>%s))?|\\* as (?<all>%s))"
              .formatted(KEY, KEY, KEY));
  private static final Pattern WHOLE = Pattern.compile("export (default|=) (?:(" + NAME + ");?$)?");
  private static final Pattern QUOTED_KEY = Pattern.compile("\\[?(" + QUOTED + ")]?");
  private static final Pattern NAMELESS =
      Pattern.compile("export (?:type )?\\*|export as |import (?!.* = )");
  private static final Pattern PARAMETER = Pattern.compile("_\\d++");
  private static final Pattern RENAMED = Pattern.compile("(.+)_\\d++");

  /** All that one name stands for under one owner: overloads and merged declarations together. */
  static final class Part {
    private final Map<String, Part> members = new LinkedHashMap<>();
    private final List<String> aliasOf = new ArrayList<>();
    private final List<Integer> heads = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    /** Returns the lines that name it, from 0. */
    List<Integer> heads() {
      return heads;
    }

    /** Returns its lines, comments included, without those of its members. */
    List<Integer> lines() {
      return lines;
    }

    Map<String, Part> members() {
      return members;
    }

    private Part member(String name) {
      return members.computeIfAbsent(name, unused -> new Part());
    }
  }

  private record Open(int indent, Part part) {}

  private final List<String> lines;
  private final Part file = new Part();
  private final Map<String, List<Part>> renamed = new HashMap<>();

  SnapshotOutline(String text) {
    lines = text.lines().toList();
    Deque<Open> open = new ArrayDeque<>();
    int firstUnowned = 0;
    for (int at = 0; at < lines.size(); at++) {
      String code = lines.get(at).strip();
      if (code.isEmpty() || code.startsWith("//") || code.equals("{")) {
        // No declaration follows directly, so a comment above is the file's own.
        IntStream.range(firstUnowned, at).forEach(file.lines::add);
        firstUnowned = at + 1;
      } else if (!isComment(code)) {
        Part owner = ownerOf(at, code, open);
        IntStream.rangeClosed(firstUnowned, at).forEach(owner.lines::add);
        firstUnowned = at + 1;
      }
    }
    file.members.forEach(
        (name, part) -> {
          Matcher suffixed = RENAMED.matcher(name);
          if (suffixed.matches()) {
            renamed.computeIfAbsent(suffixed.group(1), unused -> new ArrayList<>()).add(part);
          }
        });
  }

  private static boolean isComment(String code) {
    return code.startsWith("/*")
        ? code.indexOf("*/") < 0 || code.indexOf("*/") == code.length() - 2
        : code.equals("*") || code.startsWith("* ") || code.startsWith("*/");
  }

  private Part ownerOf(int at, String code, Deque<Open> open) {
    int indent = lines.get(at).indexOf(code);
    boolean closes = ")]}>".indexOf(code.charAt(0)) >= 0;
    while (!open.isEmpty() && open.element().indent >= indent + (closes ? 1 : 0)) {
      open.pop();
    }
    Part owner = open.isEmpty() ? file : open.element().part;
    Part named = open.size() < DEEPEST ? declare(code, owner) : owner;
    if (named != owner) {
      named.heads.add(at);
      open.push(new Open(indent, named));
    }
    return named;
  }

  /** Returns what the line names, or else the owner. */
  private static Part declare(String code, Part owner) {
    Matcher alias = ALIAS.matcher(code);
    if (alias.lookingAt()) {
      if (alias.group("all") != null) {
        return owner.member(plain(alias.group("all")));
      }
      String local = plain(alias.group("local"));
      Part part = owner.member(alias.group("name") == null ? local : plain(alias.group("name")));
      part.aliasOf.add(local);
      return part;
    }
    Matcher whole = WHOLE.matcher(code);
    if (whole.lookingAt()) {
      Part part = owner.member(whole.group(1));
      if (whole.group(2) != null) {
        part.aliasOf.add(whole.group(2));
      }
      return part;
    }
    Matcher named = NAMED.matcher(code);
    if (!named.lookingAt() || NAMELESS.matcher(code).lookingAt()) {
      return owner;
    }
    if (named.group("key") != null) {
      return owner.member(plain(named.group("key")));
    }
    Part part = owner;
    if (!PARAMETER.matcher(named.group("dotted")).matches()) {
      for (String name : named.group("dotted").split("\\.", -1)) {
        part = name.equals("prototype") && part != owner ? part : part.member(name);
      }
    }
    return part;
  }

  /** Spells a key one way: {@code a} for {@code ['a']}, {@code [string]} for an index signature. */
  static String plain(String key) {
    String bare = key.replaceFirst("^\\[\\w++: ", "[");
    Matcher quoted = QUOTED_KEY.matcher(bare);
    return quoted.matches()
        ? quoted.group(1).substring(1, quoted.group(1).length() - 1).replaceAll("\\\\(.)", "$1")
        : bare;
  }

  String line(int at) {
    return lines.get(at);
  }

  Part file() {
    return file;
  }

  /** Returns what a name at the top stands for, also as a global or below {@code export =}. */
  List<Part> declarations(String name) {
    return Stream.of(
            membersOf(List.of(file), name),
            membersOf(membersOf(List.of(file), "="), name),
            membersOf(membersOf(List.of(file), "global"), name),
            renamed.getOrDefault(name, List.of()))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** Returns the members of that name, with the declarations that they are aliases of. */
  List<Part> membersOf(List<Part> owners, String name) {
    List<Part> found = new ArrayList<>();
    for (Part owner : owners) {
      Part member = owner.members.get(name);
      if (member != null) {
        found.add(member);
        for (String local : member.aliasOf) {
          Part target = owner.members.getOrDefault(local, member);
          found.add(target == member ? file.members.getOrDefault(local, member) : target);
        }
      }
    }
    return found.stream().distinct().toList();
  }
}
