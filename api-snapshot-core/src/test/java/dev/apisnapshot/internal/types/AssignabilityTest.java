package dev.apisnapshot.internal.types;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Examples of the relation. scripts/checks/check-assignability.mjs compares it with tsc. */
class AssignabilityTest {
  private static final String DECLARED =
      """
      declare enum Level { Low = 0, High = 1 }
      declare class Key { private secret; id: string }
      declare class Copy { private secret; id: string }
      interface Sink<T> { put: (value: T) => void }
      type Fixed<in out T> = { get: () => T };
      """;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '"',
      textBlock =
          """
          { a: 1; b: 2 }                   ==> { a: number }                  ==> true
          { b: 2 }                         ==> { a?: 1 }                      ==> false
          { a: 1 }                         ==> Record<string, number>         ==> true
          { a?: undefined }                ==> Record<string, number>         ==> false
          { b: 1 }                         ==> Record<keyof { a: 1 }, number> ==> false
          { a: 1 }                         ==> Pick<{ a: 1; b: 1 }, keyof { a: 2 }> ==> true
          { a: boolean }                   ==> { a: true } | { a: false }     ==> true
          1                                ==> Level                          ==> true
          2                                ==> Level                          ==> false
          Key                              ==> { id: string }                 ==> true
          Key                              ==> Copy                           ==> false
          [1, 2]                           ==> readonly [1, ...number[]]      ==> true
          [1?]                             ==> [1]                            ==> false
          '12px'                           ==> `${number}px`                  ==> true
          '1e999'                          ==> `${number}`                    ==> false
          Set<'a'>                         ==> ReadonlySet<string>            ==> true
          Sink<never>                      ==> Sink<any>                      ==> false
          [Fixed<'a'>]                     ==> [Fixed<string>]                ==> false
          (a: string) => 1                 ==> (a: 'a', b: 2) => void         ==> true
          (a: 1, b: 2) => void             ==> (a: 1) => void                 ==> false
          (...all: [] | [1]) => void       ==> (a: 2) => void                 ==> false
          <T>(a: T) => T                   ==> (a: 1) => 1                    ==> true
          <T>(a: T, b: T) => void          ==> (a: string, b: number) => void ==> false
          <T>(a: T) => T                   ==> <T>(a: T) => Partial<T>        ==> true
          { (a: 1): 1; (a: 2): 2 }         ==> (a: 2) => 2                    ==> true
          """)
  void answersAsTheCompilerDoes(String source, String target, boolean holds) {
    assertThat(DeclaredTypes.pair(DECLARED, source, target).relate("Source", "Target"))
        .isInstanceOf(holds ? Answer.Yes.class : Answer.No.class);
  }

  @Test
  void noLeadsToWhatDoesNotFit() {
    DeclaredTypes types =
        DeclaredTypes.pair("", "{ user: { id: string } }", "{ user: { id: number } }");

    Answer.No no = (Answer.No) types.relate("Source", "Target");

    assertThat(no.path()).extracting(TermKinds::valueOf).containsExactly("user", "id");
    assertThat(no.source().form()).isEqualTo(Form.Primitive.STRING);
    assertThat(no.target().form()).isEqualTo(Form.Primitive.NUMBER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '"',
      textBlock =
          """
          import('absent').Name    ==> string                              ==> NOT_INSTALLED
          Nowhere                  ==> string                              ==> UNDECLARED
          () => 1                  ==> <T>() => T extends string ? 1 : 2   ==> GENERIC
          """)
  void unknownSaysWhy(String source, String target, Obstacle.Kind reason) {
    Answer answer = DeclaredTypes.pair("", source, target).relate("Source", "Target");

    assertThat(((Answer.Unknown) answer).obstacle().kind()).isEqualTo(reason);
  }

  @Test
  void recursionHoldsIfNothingElseFails() {
    DeclaredTypes types =
        new DeclaredTypes(
            """
            export interface Narrow { next: Narrow; value: 1 }
            export interface Wide { next: { next: Wide; value: number }; value: number }
            """);

    assertThat(types.relate("Narrow", "Wide")).isEqualTo(Answer.yes());
  }

  @Test
  void whatRestedOnAFailedAssumptionIsForgotten() {
    DeclaredTypes types =
        new DeclaredTypes(
            """
            export interface Parent { child: Child; id: string }
            export interface Child { parent: Parent }
            export interface NewParent { child: NewChild; id: number }
            export interface NewChild { parent: NewParent }
            """);

    // The children fit for as long as the parents are assumed to.
    assertThat(types.relate("Parent", "NewParent").isNo()).isTrue();
    assertThat(types.relate("Child", "NewChild").isNo()).isTrue();
  }

  @Test
  void acrossVersionsAMethodMayNotTakeLess() {
    DeclaredTypes types = DeclaredTypes.pair("", "{ run(a: 1): void }", "{ run(a: number): void }");
    Assignability strict =
        types.system.assignability(
            new Congruence(types.system, (one, other) -> false, (one, other) -> false));

    assertThat(types.relate("Source", "Target").isYes()).isTrue();
    assertThat(strict.of(types.exported("Source"), types.exported("Target")).isNo()).isTrue();
  }
}
