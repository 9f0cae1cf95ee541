package dev.apisnapshot.internal.declarations;

import dev.apisnapshot.internal.surface.DeclarationSurface.Entity;
import dev.apisnapshot.internal.syntax.Declaration;
import dev.apisnapshot.internal.syntax.Member;
import dev.apisnapshot.internal.syntax.Signature;
import dev.apisnapshot.internal.syntax.Signature.Parameter;
import dev.apisnapshot.internal.syntax.TreeRewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Keeps the labels of those parameters that could move without their types showing it, and drops
 * the rest. Two of like types can trade places. The last can be pushed back by a new one, if a
 * further argument is no break: it is optional, or consumers write the function.
 */
final class MovableParameters extends TreeRewriter {
  private static final Pattern BUNDLER_SUFFIX = Pattern.compile("(?<=.)\\$\\d+$");

  /** Names that only count places. */
  private static final Pattern GENERATED =
      Pattern.compile("[_$]*(?:(?:a|p|args?|param|x\\$)?_?\\d+)?|[_$]+[a-zA-Z]");

  private static final Set<String> COORDINATES = Set.of("x", "y", "z", "w", "h");

  private final TypeFamilies families;
  private boolean inNamedType;

  private MovableParameters(List<Entity> entities) {
    this.families = new TypeFamilies(entities);
  }

  static List<Entity> labelled(List<Entity> entities) {
    MovableParameters rewriter = new MovableParameters(entities);
    return each(
        entities,
        it ->
            new Entity(
                it.name(), each(it.parts(), rewriter::declaration), it.namespace(), it.imported()));
  }

  @Override
  public Declaration declaration(Declaration declaration) {
    inNamedType =
        declaration instanceof Declaration.Interface || declaration instanceof Declaration.Alias;
    return super.declaration(declaration);
  }

  @Override
  protected Member member(Member member) {
    Member copy = super.member(member);
    if (!(copy instanceof Member.Accessor it)) {
      return copy;
    }
    // A setter's only parameter has nowhere to go.
    List<Parameter> unlabelled = each(it.signature().parameters(), value -> value.withLabel(""));
    return new Member.Accessor(
        it.doc(), it.modifiers(), it.key(), it.setter(), with(it.signature(), unlabelled));
  }

  @Override
  public Signature signature(Signature written) {
    Signature signature = super.signature(written);
    List<Parameter> all = signature.parameters();
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      String label = withoutSuffix(all.get(i).label(), all);
      boolean kept = isTelling(label, all) && (canBePushedBack(i, all) || canTradePlaces(i, all));
      parameters.add(all.get(i).withLabel(kept ? label : ""));
    }
    return with(signature, parameters);
  }

  private boolean canBePushedBack(int index, List<Parameter> all) {
    Parameter parameter = all.get(index);
    boolean last = index == all.size() - 1 || all.get(index + 1).rest();
    boolean mayBeCallback = inNamedType || !signatures().isEmpty();
    // A name that is printed anyway costs nothing.
    return last && (parameter.optional() || mayBeCallback || !parameter.isNamedByPlace());
  }

  private boolean canTradePlaces(int index, List<Parameter> all) {
    return IntStream.range(0, all.size())
        .filter(other -> other != index && !all.get(other).rest())
        .anyMatch(other -> families.overlap(all.get(index).type(), all.get(other).type()));
  }

  /** The suffix stays where it is all that tells two parameters apart. */
  private static String withoutSuffix(String label, List<Parameter> all) {
    if (label.indexOf('$') < 0 || GENERATED.matcher(label).matches()) {
      return label;
    }
    String bare = BUNDLER_SUFFIX.matcher(label).replaceFirst("");
    long alike =
        all.stream()
            .filter(it -> BUNDLER_SUFFIX.matcher(it.label()).replaceFirst("").equals(bare))
            .count();
    return alike == 1 ? bare : label;
  }

  /** One letter is a minifier's, unless all such names in the list are coordinates. */
  private static boolean isTelling(String label, List<Parameter> all) {
    return !GENERATED.matcher(label).matches()
        && (label.length() > 1
            || (COORDINATES.contains(label)
                && all.stream()
                    .map(Parameter::label)
                    .allMatch(other -> other.length() != 1 || COORDINATES.contains(other))));
  }

  private static Signature with(Signature signature, List<Parameter> parameters) {
    return new Signature(
        signature.typeParameters(),
        signature.thisType(),
        List.copyOf(parameters),
        signature.result());
  }
}
