package dev.apisnapshot.internal.declarations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The choices in writing a {@link RandomPackage} that no consumer can see. */
final class Style {
  /** What may differ from the plain way of writing. */
  enum Noise {
    FORMAT,
    ORDER,
    FILES,
    NAMES
  }

  private final Set<Noise> noise;
  private final Random random;

  Style(long seed, Noise... noise) {
    this.noise = Set.of(noise);
    this.random = new Random(seed);
  }

  static Style plain() {
    return new Style(0);
  }

  boolean has(Noise kind) {
    return noise.contains(kind);
  }

  /** Returns 0, or with that kind of noise any number below the bound. */
  int below(Noise kind, int bound) {
    return has(kind) ? random.nextInt(bound) : 0;
  }

  <T> List<T> shuffled(Noise kind, List<T> elements) {
    List<T> copy = new ArrayList<>(elements);
    if (has(kind)) {
      Collections.shuffle(copy, random);
    }
    return copy;
  }

  /** Returns one of several spellings of the same thing. */
  String spelled(String... spellings) {
    return spellings[below(Noise.FORMAT, spellings.length)];
  }

  String gap() {
    return spelled(" ", "", "\t", "\r\n  ", " /* a; b */ ", " // }\n", "\n/** Note. */\n");
  }

  String commas(List<String> elements) {
    return String.join("," + gap(), elements);
  }

  String union(List<String> arms) {
    return spelled("", "| ") + String.join(gap() + "|" + gap(), shuffled(Noise.ORDER, arms));
  }

  /** Writes a block; each element is a member, or the overloads of one, which keep their order. */
  String block(List<List<String>> members, String... separators) {
    StringBuilder block = new StringBuilder("{\n");
    for (List<String> overloads : shuffled(Noise.ORDER, members)) {
      overloads.forEach(member -> block.append(member).append(spelled(separators)).append(gap()));
    }
    return block.append('}').toString();
  }
}
