package dev.apisnapshot.internal.types;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What computed types stand for. */
class EvaluationTest {
  private static final String DECLARED =
      """
      interface Person { name: string; age?: number }
      interface Page<T = string> { items: T[] }
      declare enum Side { Left = 'l', Right = 'r' }
      declare const SIZES: readonly ['s', 'm'];
      type Split<S> = S extends `${infer Head}.${infer Rest}` ? [Head, ...Split<Rest>] : [S];
      type Getters<T> = { [K in keyof T as `get${Capitalize<K & string>}`]-?: () => T[K] };
      type Equal<A, B> =
        (<G>() => G extends A ? 1 : 2) extends (<G>() => G extends B ? 1 : 2) ? true : false;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '"',
      textBlock =
          """
          keyof Person                                   ==> 'name' | 'age'
          Person['age']                                  ==> number | undefined
          Page['items']                                  ==> string[]
          (typeof SIZES)[number]                         ==> 's' | 'm'
          `${Side}-${1 | 2}`                             ==> 'l-1' | 'l-2' | 'r-1' | 'r-2'
          Exclude<'a' | 'b' | 1, string>                 ==> 1
          Required<Omit<Person, 'name'>>                 ==> { age: number }
          keyof Getters<Person>                          ==> 'getName' | 'getAge'
          Split<'a.b.c'>                                 ==> ['a', 'b', 'c']
          [...([1] | [2]), 3]                            ==> [1, 3] | [2, 3]
          Parameters<(a: 1, b?: 2) => void>              ==> [1, 2?]
          Awaited<Promise<Promise<Date>>>                ==> Date
          { side: Side.Left } & { side: Side.Right }     ==> never
          Equal<Person['name'], string>                  ==> true
          Equal<{ a: 1 }, { readonly a: 1 }>             ==> false
          HTMLElementTagNameMap['a']['href']             ==> string
          """)
  void isWhatItStandsFor(String computed, String plain) {
    DeclaredTypes types = DeclaredTypes.pair(DECLARED, computed, plain);

    assertThat(types.system.resolve(types.exported("Source")).form())
        .isNotEqualTo(Form.Primitive.ANY);
    assertThat(types.relate("Source", "Target")).isEqualTo(Answer.yes());
    assertThat(types.relate("Target", "Source")).isEqualTo(Answer.yes());
  }
}
