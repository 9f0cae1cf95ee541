package dev.apisnapshot.internal.types;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.tasks.Workers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A type without end, or one that doubles at each level, is unknown and spoils no other. */
class BudgetTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "type T<X = 1> = T<X>",
        "type T<X = 1> = T<[X]>",
        "type T = keyof T",
        "type T = T['a'] | T['b']",
        "type T = typeof a; declare const a: typeof b, b: typeof a",
        "type T<X extends 1[] = [1]> = X extends never ? 1 : T<[...X, 1]>",
        "type T<X extends 1[] = [1]> = X extends never ? 1 : T<[...X, ...X]>",
        "type T<X extends string = 'a'> = X extends never ? 1 : T<`${X}${X}`>",
        "type T<X = 1> = X extends never ? 1 : T<[X, 1]> | T<[X, 2]>",
        "type D = 0|1|2|3|4|5|6|7|8|9; type T = `${D}${D}${D}${D}${D}${D}${D}${D}`",
        "type D = [0]|[1]|[2]|[3]|[4]|[5]|[6]|[7]; type T = [...D,...D,...D,...D,...D,...D,...D,...D]",
        "type T = { [K in keyof T]: 1 }",
        "interface T extends T { b: 1 }",
        "declare class T extends U {} declare class U extends T {}",
        "interface T<X = 1> { a: T<X[]>; b: X }",
      })
  void givesUp(String declarations) {
    DeclaredTypes types =
        new DeclaredTypes(
            """
            %s;
            export type Source = T;
            export interface Target<X = 1> { a: Target<X[]> }
            export type One = 1;
            export type Any = number;
            export {};
            """
                .formatted(declarations));

    Answer answer = Workers.call(() -> types.relate("Source", "Target"));

    assertThat(((Answer.Unknown) answer).obstacle().kind()).isEqualTo(Obstacle.Kind.TOO_COMPLEX);
    assertThat(types.relate("One", "Any")).isEqualTo(Answer.yes());
  }

  @Test
  void basesThatShareTheirBasesAreListedOnce() {
    String levels =
        IntStream.range(0, 40)
            .mapToObj(
                n ->
                    "interface A%1$d extends A%2$d, B%2$d {} interface B%1$d extends A%2$d, B%2$d {}"
                        .formatted(n, n + 1))
            .collect(joining("\n"));
    DeclaredTypes types =
        DeclaredTypes.pair(levels + " interface A40 { a: 1 } interface B40 {}", "A0", "{ a: 1 }");

    assertThat(types.relate("Source", "Target")).isEqualTo(Answer.yes());
  }

  @Test
  void longestCountThatTheCompilerAllowsIsWithinIt() {
    DeclaredTypes types =
        DeclaredTypes.pair(
            "type Count<N, T extends 0[] = []> = T['length'] extends N ? T : Count<N, [...T, 0]>;",
            "Count<999>['length']",
            "999");

    assertThat(Workers.call(() -> types.relate("Source", "Target"))).isEqualTo(Answer.yes());
  }
}
