package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.declarations.Style.Noise;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Writes random types, signatures and members. What they mean comes from one source of randomness
 * alone, which is drawn in the same order whatever the style and whichever leaf is changed.
 */
final class RandomTypes {
  /** The declarations that a type can name, as the file being written knows them. */
  interface Surroundings {
    int declarationCount();

    /** Returns a type that names the declaration, and asks for its type arguments. */
    String mention(int declaration, Supplier<String> argument);

    /** Whether no other declaration can have the same shape. */
    boolean isDistinct(int declaration);

    String typeParameterName(int depth);
  }

  private static final List<String> KEYWORDS =
      List.of("string", "number", "boolean", "null", "undefined", "symbol", "object", "Date");
  private static final List<List<String>> LITERALS =
      List.of(
          List.of("'a'", "\"a\"", "`a`", "'\\x61'"),
          List.of("'it\\'s */ ${'", "\"it's */ ${\""),
          List.of("'1000'"),
          List.of("1000", "1e3", "1_000", "0x3e8"),
          List.of("-0.5", "-.5"),
          List.of("16n", "0x10n"));
  private static final List<List<String>> KEYS =
      List.of(
          List.of("a", "'a'", "[\"a\"]"),
          List.of("b", "\"b\""),
          List.of("'c-d'", "\"c-d\""),
          List.of("'new'", "['new']"),
          List.of("['constructor']"),
          List.of("get", "'get'"),
          List.of("readonly"),
          List.of("1", "0x1", "[1]"),
          List.of("'2'"),
          List.of("[-3]"),
          List.of("[Symbol.iterator]"));

  private final Random api;
  private final Style style;
  private final Surroundings surroundings;
  private final int changedLeaf;
  private final List<String> parameterNames;
  private int leaves;
  private int typeParameters;
  private int parameters;
  private int openUnions;

  RandomTypes(Random api, Style style, Surroundings surroundings, int changedLeaf) {
    this.api = api;
    this.style = style;
    this.surroundings = surroundings;
    this.changedLeaf = changedLeaf;
    this.parameterNames =
        style.shuffled(
            Noise.NAMES,
            IntStream.range(0, 12).mapToObj(i -> (i % 2 == 0 ? "p" : "_") + i / 2).toList());
  }

  int leafCount() {
    return leaves;
  }

  /** Returns a type that can stand beside any operator. */
  String type(int depth) {
    String type = depth <= 0 || api.nextInt(4) == 0 ? leaf() : compound(depth - 1);
    return style.spelled(type, type, type, "(" + style.gap() + type + ")");
  }

  /** Returns a list of type parameters followed by the body, which sees them. */
  String generic(int count, int depth, Supplier<String> body) {
    List<String> declared = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String constraint = api.nextInt(3) == 0 ? " extends " + type(depth) : "";
      String fallback = i == count - 1 && api.nextInt(3) == 0 ? " = " + type(depth) : "";
      declared.add(bindTypeParameter() + constraint + fallback);
    }
    String text = (count == 0 ? "" : "<" + style.commas(declared) + ">") + body.get();
    typeParameters -= count;
    return text;
  }

  String signature(int depth, String arrow) {
    return generic(
        api.nextInt(3),
        depth - 1,
        () -> {
          int count = api.nextInt(3);
          List<String> list = new ArrayList<>();
          for (int i = 0; i < count; i++) {
            String name = parameterNames.get(parameters + i);
            int form = i == count - 1 ? api.nextInt(4) : 0;
            list.add(
                form == 1
                    ? "..." + name + ": " + array(depth)
                    : name + (form == 2 ? "?: " : ": ") + type(depth));
          }
          parameters += count;
          String result = count > 1 && api.nextBoolean() ? predicate(depth) : type(depth);
          parameters -= count;
          return "(" + style.commas(list) + ")" + arrow + style.gap() + result;
        });
  }

  /** Returns members with different keys, each as the lines that must keep their order. */
  List<List<String>> members(int depth, List<String> modifiers) {
    List<List<String>> members = new ArrayList<>();
    for (int k = api.nextInt(KEYS.size()); k < KEYS.size(); k += 1 + api.nextInt(6)) {
      String key = spelled(KEYS.get(k));
      String start = (api.nextInt(8) == 0 ? "\n/** @deprecated */\n" : "") + pick(modifiers);
      members.add(
          switch (api.nextInt(6)) {
            case 0 -> List.of(start + key + signature(depth, ":"));
            case 1 -> List.of(start + key + signature(depth, ":"), start + key + signature(0, ":"));
            case 2 ->
                List.of(
                    start + "get " + key + "(): " + type(depth),
                    start + "set " + key + "(value: " + type(0) + ")");
            case 3 -> List.of(start + "readonly " + key + "?: " + type(depth));
            default -> List.of(start + key + ":" + style.gap() + type(depth));
          });
    }
    if (api.nextInt(6) == 0) {
      members.add(List.of("[" + parameterNames.get(0) + ": string]: " + type(depth)));
    }
    return members;
  }

  List<List<String>> typeMembers(int depth) {
    List<List<String>> members = members(depth, List.of(""));
    if (api.nextInt(5) == 0) {
      members.add(List.of(pick(List.of("", "new ")) + signature(depth, ":")));
    }
    return members;
  }

  private String compound(int depth) {
    return switch (api.nextInt(15)) {
      case 0, 1, 2 -> union(depth);
      case 3 -> "(" + type(depth) + " &" + style.gap() + type(depth) + ")";
      case 4 -> array(depth);
      case 5 -> "[" + style.commas(List.of(type(depth), type(depth) + "?", "..." + array(0))) + "]";
      case 6 ->
          "(" + pick(List.of("", "", "new ", "abstract new ")) + signature(depth, " =>") + ")";
      case 7 -> style.block(typeMembers(depth), ";", ",", ";\n");
      case 8 -> conditional(depth);
      case 9 -> mapped(depth);
      case 10 ->
          api.nextBoolean() ? "(keyof " + type(depth) + ")" : "(readonly " + type(depth) + "[])";
      case 11 -> type(depth) + "[" + type(0) + "]";
      case 12 -> "`\\`${" + type(depth) + "}$`";
      case 13 -> "Promise<" + type(depth) + ">";
      default ->
          surroundings.mention(api.nextInt(surroundings.declarationCount()), () -> type(depth));
    };
  }

  private String union(int depth) {
    openUnions++;
    List<String> arms = IntStream.range(0, 2 + api.nextInt(3)).mapToObj(i -> type(depth)).toList();
    openUnions--;
    return "(" + style.union(arms) + ")";
  }

  private String array(int depth) {
    String element = type(depth);
    return style.spelled(element + "[]", "Array<" + element + ">");
  }

  private String conditional(int depth) {
    String checked = type(depth);
    String constraint = api.nextBoolean() ? " extends " + constraint(0) : "";
    String pattern =
        "[infer " + bindTypeParameter() + constraint + ", infer " + bindTypeParameter() + "]";
    String whenTrue = type(depth);
    typeParameters -= 2;
    return "("
        + checked
        + " extends "
        + pattern
        + style.gap()
        + "? "
        + whenTrue
        + " : "
        + type(depth)
        + ")";
  }

  /** Often names a declaration, which the snapshot may call as the parameter is called. */
  private String constraint(int depth) {
    return api.nextBoolean()
        ? type(depth)
        : surroundings.mention(api.nextInt(surroundings.declarationCount()), () -> "string");
  }

  private String mapped(int depth) {
    String keys = constraint(depth);
    String head =
        pick(List.of("", "readonly ", "-readonly ")) + "[" + bindTypeParameter() + " in " + keys;
    String renamed = api.nextInt(3) == 0 ? " as " + type(0) : "";
    String value = pick(List.of("", "?", "-?")) + ": " + type(depth);
    typeParameters--;
    return "{" + style.gap() + head + renamed + "]" + value + style.spelled(" }", "; }");
  }

  private String predicate(int depth) {
    return pick(List.of("", "asserts "))
        + parameterNames.get(parameters - 2)
        + " is "
        + type(depth);
  }

  private String bindTypeParameter() {
    return surroundings.typeParameterName(typeParameters++);
  }

  private String leaf() {
    List<Supplier<String>> distinct = new ArrayList<>();
    List<Supplier<String>> lookalikes = new ArrayList<>();
    KEYWORDS.forEach(keyword -> distinct.add(() -> keyword));
    LITERALS.forEach(spellings -> distinct.add(() -> spelled(spellings)));
    int firstName = distinct.size();
    IntStream.range(0, parameters)
        .forEach(i -> distinct.add(() -> "(typeof " + parameterNames.get(i) + ")"));
    IntStream.range(0, typeParameters)
        .forEach(i -> distinct.add(() -> surroundings.typeParameterName(i)));
    IntStream.range(0, surroundings.declarationCount())
        .forEach(
            i ->
                (surroundings.isDistinct(i) ? distinct : lookalikes)
                    .add(() -> surroundings.mention(i, () -> "string")));
    int choice =
        api.nextInt(api.nextBoolean() ? 0 : firstName, distinct.size() + lookalikes.size());
    if (leaves++ != changedLeaf) {
      return (choice < distinct.size()
              ? distinct.get(choice)
              : lookalikes.get(choice - distinct.size()))
          .get();
    }
    // A neighbour is the hardest change to see, but in a union it might only repeat another arm.
    return openUnions > 0 ? "'changed'" : distinct.get((choice + 1) % distinct.size()).get();
  }

  private String spelled(List<String> spellings) {
    return style.spelled(spellings.toArray(String[]::new));
  }

  private String pick(List<String> choices) {
    return choices.get(api.nextInt(choices.size()));
  }
}
