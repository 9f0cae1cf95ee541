package dev.apisnapshot.internal.openpkg;

import dev.apisnapshot.internal.types.Definition;
import dev.apisnapshot.internal.types.Field;
import dev.apisnapshot.internal.types.Form;
import dev.apisnapshot.internal.types.IndexSignature;
import dev.apisnapshot.internal.types.Source;
import dev.apisnapshot.internal.types.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members of an object type that a document writes out, inherited ones included.
 *
 * @param owner the class or interface whose instances have them, if there is one
 * @param bases those that are only named, since they are TypeScript's own or not known
 */
record WrittenMembers(
    @Nullable Definition owner,
    List<Field> fields,
    List<Form.Call> calls,
    List<Form.Call> constructs,
    List<IndexSignature> indexes,
    List<Term> bases) {
  boolean isFunction() {
    return !calls.isEmpty() || !constructs.isEmpty();
  }

  boolean isInherited(Source source) {
    return owner != null && source.owner() != owner;
  }

  int size() {
    return fields.size() + calls.size() + constructs.size() + indexes.size();
  }
}
