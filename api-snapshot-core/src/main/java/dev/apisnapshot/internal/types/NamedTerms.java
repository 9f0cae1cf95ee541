package dev.apisnapshot.internal.types;

import java.util.List;
import java.util.stream.Stream;

/** Makes the term for where a name has led. */
final class NamedTerms {
  private NamedTerms() {}

  static Term termAt(
      Terms terms, NameScope.Location location, boolean isValue, List<Term> arguments) {
    if (location instanceof NameScope.Beyond it) {
      return terms.of(new Form.External(it.scope(), it.name(), isValue, arguments));
    }
    NameScope.Inside found = (NameScope.Inside) location;
    if (found.path().isEmpty()) {
      return terms.of(
          isValue
              ? new Form.ValueOf(found.definition(), arguments)
              : new Form.Reference(found.definition(), arguments));
    }
    // As a type, only an enum's member can follow a definition, and it is the type of that value.
    Term member =
        member(terms, terms.of(new Form.ValueOf(found.definition(), List.of())), found.path());
    return arguments.isEmpty()
        ? member
        : terms.of(
            new Form.Opaque(
                Obstacle.Kind.GENERIC,
                Stream.concat(Stream.of(member), arguments.stream()).toList()));
  }

  static Term member(Terms terms, Term object, List<String> path) {
    Term member = object;
    for (String key : path) {
      member = terms.of(new Form.Indexed(member, terms.literal(key)));
    }
    return member;
  }
}
