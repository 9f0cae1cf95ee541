package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.declarations.Style.Noise;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The declaration files of a random package. The seed alone decides the API, and the style how it
 * is written. Every declaration is reachable, since each is named by one before it. All names
 * resolve, but the types need not satisfy their constraints.
 */
final class RandomPackage implements RandomTypes.Surroundings {
  private enum Kind {
    INTERFACE,
    ALIAS,
    CLASS,
    FUNCTION,
    VARIABLE,
    NAMESPACE,
    ENUM
  }

  /** A declaration before it is written; a branded one holds a literal that no other does. */
  private record Plan(
      Kind kind, boolean exported, boolean branded, int arity, int namedBy, int file) {}

  /**
   * A file being written.
   *
   * @param names what it calls each declaration, and after those the type parameters. With other
   *     names, each file shuffles the same list, so that names clash once the files are joined.
   */
  private record File(String name, List<String> names, Set<String> statements) {}

  private static final int MOST_DECLARATIONS = 7;
  private static final int FILE_COUNT = 4;
  private static final int NO_LEAF = -1;
  private static final List<String> NAMES =
      Stream.concat(
              IntStream.range(0, MOST_DECLARATIONS).mapToObj(i -> "Name" + (char) ('A' + i)),
              Stream.of("", "$1", "_2", "1")
                  .flatMap(
                      suffix -> Stream.of("T", "U", "K", "V", "Item").map(name -> name + suffix)))
          .toList();

  private final Random api;
  private final Style style;
  private final RandomTypes types;
  private final List<Plan> plans = new ArrayList<>();
  private final List<File> files = new ArrayList<>();
  private File current;

  private RandomPackage(long seed, Style style, int changedLeaf) {
    this.api = new Random(seed);
    this.style = style;
    this.types = new RandomTypes(api, style, this, changedLeaf);
    for (int i = 0; i < FILE_COUNT; i++) {
      files.add(
          new File(
              i == 0 ? "index" : "part" + i,
              style.shuffled(Noise.NAMES, NAMES),
              new LinkedHashSet<>()));
    }
    int count = api.nextInt(2, MOST_DECLARATIONS + 1);
    for (int i = 0; i < count; i++) {
      plans.add(plan(i));
    }
    IntStream.range(0, count).forEach(this::write);
  }

  /** Returns the text of each file by its name; the entry is index.d.ts. */
  static Map<String, String> files(long seed, Style style) {
    return new RandomPackage(seed, style, NO_LEAF).texts();
  }

  /** Returns the same package with another type at one of its leaves. */
  static Map<String, String> filesWithOneChange(long seed, Style style, int place) {
    int leaves = new RandomPackage(seed, Style.plain(), NO_LEAF).types.leafCount();
    return new RandomPackage(seed, style, Math.floorMod(place, leaves)).texts();
  }

  @Override
  public int declarationCount() {
    return plans.size();
  }

  @Override
  public boolean isDistinct(int declaration) {
    return plans.get(declaration).branded();
  }

  @Override
  public String typeParameterName(int depth) {
    return current.names().get(MOST_DECLARATIONS + depth);
  }

  @Override
  public String mention(int declaration, Supplier<String> argument) {
    Plan plan = plans.get(declaration);
    String name = nameOf(declaration, /* mayBeInline= */ true);
    return switch (plan.kind()) {
      case CLASS -> "(typeof " + name + (plan.arity() == 1 ? ".twin.part)" : ")");
      case FUNCTION, VARIABLE -> "(typeof " + name + ")";
      case NAMESPACE -> name + ".Inner" + arguments(plan, argument);
      case INTERFACE, ALIAS -> name + arguments(plan, argument);
      case ENUM -> name;
    };
  }

  private Plan plan(int index) {
    // An enum names no other declaration, so the first is none.
    Kind kind = Kind.values()[api.nextInt(Kind.values().length - (index == 0 ? 1 : 0))];
    int namedBy = index == 0 ? -1 : api.nextInt(index);
    if (namedBy > 0 && plans.get(namedBy).kind() == Kind.ENUM) {
      namedBy = 0;
    }
    int file = style.has(Noise.FILES) ? 1 + style.below(Noise.FILES, FILE_COUNT - 1) : 0;
    boolean exported = index == 0 || api.nextInt(3) == 0;
    return new Plan(kind, exported, index == 0 || api.nextBoolean(), api.nextInt(3), namedBy, file);
  }

  private void write(int index) {
    Plan plan = plans.get(index);
    current = files.get(plan.file());
    String name = current.names().get(index);
    current.statements().add(declaration(index, name));
    if (plan.file() > 0) {
      current.statements().add("export { " + name + " };");
    }
    if (plan.exported()) {
      String from = plan.file() > 0 ? " from './" + current.name() + ".js'" : "";
      files
          .get(0)
          .statements()
          .add("export { " + name + " as " + NAMES.get(index) + " }" + from + ";");
    }
  }

  private String declaration(int index, String name) {
    Plan plan = plans.get(index);
    return switch (plan.kind()) {
      case INTERFACE ->
          "interface "
              + name
              + types.generic(plan.arity(), 1, () -> base(index) + interfaceBody(index));
      case ALIAS ->
          "type " + name + types.generic(plan.arity(), 1, () -> " = " + typeWithLinks(index)) + ";";
      case CLASS ->
          "declare class "
              + name
              + types.generic(plan.arity(), 1, () -> base(index) + classBody(index))
              // A static property has this name too.
              + ("\ndeclare namespace " + name + " { namespace twin { type part = 0 } }");
      case FUNCTION ->
          "declare function "
              + name
              + types.signature(2, ":")
              + ";\ndeclare function "
              + name
              + "(): "
              + typeWithLinks(index)
              + ";";
      case VARIABLE -> "declare const " + name + ": " + typeWithLinks(index) + ";";
      case NAMESPACE ->
          "declare namespace "
              + name
              + " { "
              + style.spelled("", "export ")
              + "interface Inner"
              + types.generic(plan.arity(), 0, () -> interfaceBody(index))
              + " }";
      case ENUM -> "declare enum " + name + " { A = " + (plan.branded() ? index : 0) + ", B }";
    };
  }

  private String base(int index) {
    int next = index + 1;
    if (next == plans.size() || plans.get(next).kind() != plans.get(index).kind()) {
      return " ";
    }
    return " extends "
        + nameOf(next, /* mayBeInline= */ false)
        + arguments(plans.get(next), () -> types.type(1))
        + " ";
  }

  private String interfaceBody(int index) {
    List<List<String>> members = types.typeMembers(2);
    members.add(List.of("last: " + types.type(0)));
    members.add(List.of("links: " + links(index)));
    return style.block(members, ";", ",");
  }

  private String classBody(int index) {
    List<List<String>> members = types.members(2, List.of("", "", "static ", "protected "));
    members.add(List.of("links: " + links(index)));
    members.add(List.of("static twin: { part: 1 }"));
    members.add(
        List.of(style.spelled("", "public ") + "constructor(value: " + types.type(1) + ")"));
    return style.block(members, ";");
  }

  private String typeWithLinks(int index) {
    return "[" + types.type(3) + ", " + links(index) + "]";
  }

  private String links(int index) {
    List<String> arms =
        new ArrayList<>(List.of(plans.get(index).branded() ? "'brand " + index + "'" : "null"));
    for (int other = index + 1; other < plans.size(); other++) {
      if (plans.get(other).namedBy() == index) {
        arms.add(mention(other, () -> "string"));
      }
    }
    return style.union(arms);
  }

  private String arguments(Plan plan, Supplier<String> argument) {
    return plan.arity() == 0
        ? ""
        : "<" + style.commas(Stream.generate(argument).limit(plan.arity()).toList()) + ">";
  }

  /** Returns what the current file calls a declaration, and imports it if need be. */
  private String nameOf(int declaration, boolean mayBeInline) {
    File home = files.get(plans.get(declaration).file());
    String local = current.names().get(declaration);
    if (home.name().equals(current.name())) {
      return local;
    }
    String exported = home.names().get(declaration);
    String specifier = "'./" + home.name() + ".js'";
    return switch (style.below(Noise.FILES, mayBeInline ? 3 : 2)) {
      case 0 -> {
        current
            .statements()
            .add("import { " + exported + " as " + local + " } from " + specifier + ";");
        yield local;
      }
      case 1 -> {
        current.statements().add("import * as " + home.name() + " from " + specifier + ";");
        yield home.name() + "." + exported;
      }
      default -> "import(" + specifier + ")." + exported;
    };
  }

  private Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    for (File file : files) {
      if (!file.statements().isEmpty()) {
        List<String> statements = style.shuffled(Noise.ORDER, List.copyOf(file.statements()));
        texts.put(
            file.name() + ".d.ts", String.join("\n" + style.gap().strip() + "\n", statements));
      }
    }
    return texts;
  }
}
