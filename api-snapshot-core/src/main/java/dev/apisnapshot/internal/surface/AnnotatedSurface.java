package dev.apisnapshot.internal.surface;

import dev.apisnapshot.internal.syntax.Doc;
import dev.apisnapshot.internal.syntax.Position;
import dev.apisnapshot.result.Diagnostic;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An entry's declarations with what a snapshot leaves out and documentation needs: where each one
 * stands. The surface holds the globals that it reaches as entities, and has no effects.
 *
 * @param origins one for each entity, by index
 * @param files the file of each name and JSDoc, by the identity of its position
 * @param untyped the imported dependencies for which no declarations are installed
 * @param problems why some dependencies were not followed
 */
public record AnnotatedSurface(
    DeclarationSurface surface,
    List<Origin> origins,
    IdentityHashMap<Position, String> files,
    Set<String> untyped,
    List<Diagnostic> problems) {

  /**
   * Where an entity is declared.
   *
   * @param namespaces the names of the namespaces around it, outermost first
   * @param namespaceDoc the JSDoc of its first block, if it is a namespace
   * @param dependency the package that declares it, unless that is the entry's own
   */
  public record Origin(
      String file,
      List<String> namespaces,
      Doc namespaceDoc,
      Kind kind,
      @Nullable String dependency) {}

  /** Whether an entity belongs to a module, is global, or is a {@code declare module} block. */
  public enum Kind {
    MEMBER,
    GLOBAL,
    AMBIENT_MODULE
  }

  /** Returns an entity by its index. */
  public DeclarationSurface.Entity entity(int index) {
    return surface.entities().get(index);
  }
}
