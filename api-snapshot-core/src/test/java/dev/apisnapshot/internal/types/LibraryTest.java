package dev.apisnapshot.internal.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.apisnapshot.internal.syntax.LibraryDefaults;
import dev.apisnapshot.internal.syntax.LibraryGlobals;
import dev.apisnapshot.internal.syntax.Name;
import dev.apisnapshot.internal.syntax.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

/** TypeScript's library can be read, and the tables that are generated from it are up to date. */
class LibraryTest {
  private final TypeSystem system = new TypeSystem(InstalledTypes.NONE);

  @Test
  void everyDeclarationParsesAndHasKnownMembers() {
    assertThat(LibraryText.get().names()).contains("Promise", "Partial", "Intl", "HTMLElement");
    for (String name : LibraryText.get().names()) {
      Form.Reference global = system.global(name);
      assertThat(LibraryGlobals.has(name)).as(name).isTrue();
      if (system.declared(global.definition()).instance() != null) {
        assertThat(system.members(system.terms.of(global)).unknown()).as(name).isEmpty();
      }
    }
  }

  @Test
  void defaultArgumentsDoNotMatter() {
    Type unknown = new Type.Keyword("unknown");

    assertThat(LibraryDefaults.argumentsThatMatter(global("Generator", unknown, unknown, Type.ANY)))
        .containsExactly(unknown, unknown);
    assertThat(LibraryDefaults.argumentsThatMatter(global("Promise", Type.ANY))).hasSize(1);
  }

  private static Type.Reference global(String name, Type... arguments) {
    return new Type.Reference(Name.of(new Name.Global(name), List.of()), List.of(arguments));
  }
}
