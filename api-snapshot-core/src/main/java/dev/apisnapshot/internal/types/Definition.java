package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.surface.DeclarationSurface.Export;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Meanings;
import dev.apisnapshot.internal.syntax.Tags;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the declarations that share one name. It equals only itself. */
public final class Definition {
  /** Who declares it. */
  public enum Provider {
    PACKAGE,
    DEPENDENCY,
    LIBRARY
  }

  /** A declaration, and the scope of the names in it. */
  record Part(Declaration declaration, NameScope scope) {}

  /** A member of a namespace. */
  public record Link(NameScope scope, Export export) {
    public NameScope.Location locate(boolean isValue) {
      return scope.locate(export.target(), isValue);
    }
  }

  private final String name;
  private final String label;
  private final Provider provider;
  private final List<Part> parts;
  private final @Nullable Map<String, Link> namespace;
  private final Tags tags;

  Definition(
      String name,
      String label,
      Provider provider,
      List<Part> parts,
      @Nullable Map<String, Link> namespace,
      Tags tags) {
    this.tags = tags;
    this.name = name;
    this.label = label;
    this.provider = provider;
    this.parts = parts;
    this.namespace = namespace;
  }

  /** Returns what its author called it. */
  public String name() {
    return name;
  }

  /** Returns a name that a snapshot keeps: that of an export, or else its own. */
  String label() {
    return label;
  }

  /** Returns the tags of the name as a whole. */
  public Tags tags() {
    return tags;
  }

  public Provider provider() {
    return provider;
  }

  List<Part> parts() {
    return parts;
  }

  public <T extends Declaration> List<T> declarations(Class<T> kind) {
    return parts.stream().map(Part::declaration).filter(kind::isInstance).map(kind::cast).toList();
  }

  public boolean has(Class<? extends Declaration> kind) {
    return parts.stream().anyMatch(part -> kind.isInstance(part.declaration()));
  }

  public boolean isClass() {
    return has(Declaration.ClassDeclaration.class);
  }

  public boolean isAbstract() {
    return declarations(Declaration.ClassDeclaration.class).stream()
        .anyMatch(Declaration.ClassDeclaration::isAbstract);
  }

  public boolean isEnum() {
    return has(Declaration.Enumeration.class);
  }

  public boolean isNamespace() {
    return namespace != null;
  }

  /** Returns whether a declaration gives it that meaning; a namespace alone gives neither. */
  public boolean declares(boolean value) {
    return parts.stream()
        .map(part -> Meanings.of(part.declaration()))
        .anyMatch(it -> value ? it.value() : it.type());
  }

  /** Returns the members of its namespace, if it is one. */
  public Map<String, Link> members() {
    return namespace == null ? Map.of() : namespace;
  }

  /** Follows a path through namespaces as far as it goes. */
  NameScope.Location below(List<String> path, boolean isValue) {
    Link member = path.isEmpty() ? null : members().get(path.get(0));
    return member == null
        ? new NameScope.Inside(this, path)
        : member
            .scope()
            .locate(member.export().target().below(path.subList(1, path.size())), isValue);
  }
}
