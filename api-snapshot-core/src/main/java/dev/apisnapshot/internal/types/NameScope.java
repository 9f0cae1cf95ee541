package dev.apisnapshot.internal.types;

import dev.apisnapshot.internal.syntax.Name;
import java.util.List;

/** Says what the names in some declarations stand for. */
public interface NameScope {
  /** Where a name leads. */
  sealed interface Location {}

  /** To a definition, and by the path to a member of its enum or value. */
  record Inside(Definition definition, List<String> path) implements Location {}

  /** To a name of another scope, which may be costly to look into. */
  record Beyond(NameScope scope, Name name) implements Location {}

  Location locate(Name name, boolean isValue);
}
