package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Literals;
import dev.apisnapshot.internal.types.Form.Primitive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out template literal types, and matches strings against them. */
final class Templates {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern OTHER_RADIX =
      Pattern.compile("-?0([xX]\\p{XDigit}+|[bB][01]+|[oO][0-7]+)");
  private static final Pattern INTEGER = Pattern.compile("-?(0|[1-9]\\d*)");

  private final TypeSystem system;
  private final Terms terms;

  Templates(TypeSystem system) {
    this.system = system;
    this.terms = system.terms;
  }

  static boolean recases(String name) {
    return Set.of("Uppercase", "Lowercase", "Capitalize", "Uncapitalize").contains(name);
  }

  /** Returns whether a text is how JavaScript prints some number. */
  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches() && Literals.number(Double.parseDouble(text)).equals(text);
  }

  Term evaluate(Form.Template template) {
    List<Term> holes = template.holes().stream().map(system::resolve).toList();
    return terms.union(
        new SetOperations(system)
            .combinations(holes).stream().map(it -> filled(template.texts(), it)).toList());
  }

  private Term filled(List<String> written, List<Term> values) {
    List<String> texts = new ArrayList<>(List.of(written.get(0)));
    List<Term> holes = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Form.Template inner = asTemplate(values.get(i));
      append(texts, inner.texts().get(0));
      texts.addAll(inner.texts().subList(1, inner.texts().size()));
      holes.addAll(inner.holes());
      append(texts, written.get(i + 1));
      system.budget.spend(texts.get(texts.size() - 1).length() / Budget.PARTS_PER_STEP);
    }
    if (holes.isEmpty()) {
      return terms.literal(texts.get(0));
    }
    boolean anyString =
        texts.stream().allMatch(String::isEmpty)
            && holes.stream().allMatch(hole -> hole.is(Primitive.STRING));
    boolean hasUnknownValue =
        holes.stream().anyMatch(hole -> hole.form() instanceof Form.EnumValue);
    return terms.of(
        anyString || hasUnknownValue ? Primitive.STRING : new Form.Template(texts, holes));
  }

  private static void append(List<String> texts, String more) {
    texts.set(texts.size() - 1, texts.get(texts.size() - 1) + more);
  }

  private static Form.Template asTemplate(Term type) {
    if (type.form() instanceof Form.Template it) {
      return it;
    }
    if (type.is(Primitive.NULL) || type.is(Primitive.UNDEFINED)) {
      return new Form.Template(List.of(type.is(Primitive.NULL) ? "null" : "undefined"), List.of());
    }
    Object value = TermKinds.valueOf(type);
    return value == null
        ? new Form.Template(List.of("", ""), List.of(type))
        : new Form.Template(
            List.of(value instanceof Double number ? Literals.number(number) : value.toString()),
            List.of());
  }

  Term recase(String name, Term operand) {
    if (operand.arms().size() != 1) {
      return terms.union(operand.arms().stream().map(arm -> recase(name, arm)).toList());
    }
    if (operand.form() instanceof Form.Recased it && it.name().equals(name)) {
      return operand;
    }
    Form.Template template = asTemplate(operand);
    if (template.holes().equals(List.of(operand))) {
      return terms.of(new Form.Recased(name, operand));
    }
    boolean whole = name.endsWith("case");
    List<String> texts = new ArrayList<>();
    List<Term> holes = new ArrayList<>();
    template
        .texts()
        .forEach(text -> texts.add(whole || texts.isEmpty() ? recased(name, text) : text));
    template
        .holes()
        .forEach(
            hole ->
                holes.add(
                    whole || (holes.isEmpty() && texts.get(0).isEmpty())
                        ? recase(name, hole)
                        : hole));
    return filled(texts, holes);
  }

  private static String recased(String name, String text) {
    int end = name.endsWith("case") ? text.length() : Math.min(1, text.length());
    String start = text.substring(0, end);
    boolean upper = name.equals("Uppercase") || name.equals("Capitalize");
    return (upper ? start.toUpperCase(Locale.ROOT) : start.toLowerCase(Locale.ROOT))
        + text.substring(end);
  }

  /**
   * Returns the part of a string type that each hole takes, or null if the texts are not in it. A
   * hole takes as little as it can, and one character where another follows at once.
   */
  @Nullable List<Term> match(Term source, Form.Template pattern) {
    if (!(source.form() instanceof Form.Template || TermKinds.valueOf(source) instanceof String)) {
      return null;
    }
    List<Object> units = unitsOf(asTemplate(source));
    List<Object> head = unitsOf(pattern.texts().get(0));
    List<Object> tail = unitsOf(pattern.texts().get(pattern.holes().size()));
    int end = units.size() - tail.size();
    if (end < head.size()
        || !units.subList(0, head.size()).equals(head)
        || !units.subList(end, units.size()).equals(tail)) {
      return null;
    }
    List<Object> left = units.subList(head.size(), end);
    List<Term> matches = new ArrayList<>();
    for (String text : pattern.texts().subList(1, pattern.holes().size())) {
      int at =
          text.isEmpty()
              ? (left.isEmpty() ? -1 : 1)
              : Collections.indexOfSubList(left, unitsOf(text));
      if (at < 0) {
        return null;
      }
      matches.add(typeOf(left.subList(0, at)));
      left = left.subList(at + text.length(), left.size());
    }
    matches.add(typeOf(left));
    return matches;
  }

  /** Returns the characters and holes in their order. */
  private static List<Object> unitsOf(Form.Template template) {
    List<Object> units = new ArrayList<>(unitsOf(template.texts().get(0)));
    for (int i = 0; i < template.holes().size(); i++) {
      units.add(template.holes().get(i));
      units.addAll(unitsOf(template.texts().get(i + 1)));
    }
    return units;
  }

  private static List<Object> unitsOf(String text) {
    return text.chars().<Object>mapToObj(c -> (char) c).toList();
  }

  private Term typeOf(List<Object> units) {
    List<String> texts = new ArrayList<>();
    List<Term> holes = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Object unit : units) {
      if (unit instanceof Term hole) {
        texts.add(text.toString());
        text.setLength(0);
        holes.add(hole);
      } else {
        text.append(unit);
      }
    }
    texts.add(text.toString());
    system.budget.spend(units.size() / Budget.PARTS_PER_STEP);
    return filled(texts, holes);
  }

  /**
   * Returns a matched text as the number, bigint or boolean that a constraint asks for, if it is
   * one.
   */
  Term parsed(Term match, @Nullable Term constraint) {
    if (constraint == null
        || !(match.form() instanceof Form.Literal it && it.value() instanceof String text)) {
      return match;
    }
    Stream<@Nullable Term> readings =
        Stream.of(
            match,
            isNumber(text) ? terms.literal(Double.parseDouble(text)) : null,
            INTEGER.matcher(text).matches() ? terms.literal(new BigInteger(text)) : null,
            text.equals("true") || text.equals("false")
                ? terms.literal(Boolean.parseBoolean(text))
                : null);
    return readings
        .filter(
            reading -> reading != null && system.assignability().of(reading, constraint).isYes())
        .findFirst()
        .orElse(match);
  }

  /** Returns whether a resolved string type fits a template or a recased type. */
  Answer fits(Term source, Term target, BiFunction<Term, Term, Answer> relation) {
    if (target.form() instanceof Form.Recased it) {
      return source.form() instanceof Form.Recased own && own.name().equals(it.name())
          ? relation.apply(own.operand(), it.operand())
          : Answer.of(recase(it.name(), source) == source, source, target)
              .and(() -> relation.apply(source, it.operand()));
    }
    Form.Template pattern = (Form.Template) target.form();
    List<Term> matches = match(source, pattern);
    return matches == null
        ? Answer.no(source, target)
        : Answer.all(
            IntStream.range(0, matches.size()).boxed().toList(),
            i -> fitsHole(matches.get(i), pattern.holes().get(i), relation));
  }

  private static boolean spellsNumber(String text) {
    return NUMBER.matcher(text).matches()
        ? Double.isFinite(Double.parseDouble(text))
        : OTHER_RADIX.matcher(text).matches() && !text.startsWith("-");
  }

  private static boolean spellsBigInt(String text) {
    return INTEGER.matcher(text).matches() || OTHER_RADIX.matcher(text).matches();
  }

  private Answer fitsHole(Term match, Term hole, BiFunction<Term, Term, Answer> relation) {
    if (match.form() instanceof Form.Literal it
        && it.value() instanceof String text
        && (hole.is(Primitive.NUMBER) || hole.is(Primitive.BIGINT))) {
      return Answer.of(
          hole.is(Primitive.NUMBER) ? spellsNumber(text) : spellsBigInt(text), match, hole);
    }
    return relation
        .apply(match, hole)
        .or(
            () ->
                match.form() instanceof Form.Template it && it.texts().equals(List.of("", ""))
                    ? relation.apply(it.holes().get(0), hole)
                    : Answer.no(match, hole));
  }
}
