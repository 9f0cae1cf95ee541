package dev.apisnapshot.internal.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a definition's declarations say, as terms in which its type parameters and {@code self} are
 * free.
 *
 * @param self the variable for {@code this}
 * @param aliased the type of an alias, or the union of an enum's members
 * @param instance the members of a class or interface, without inherited ones
 * @param baseClass what a class extends
 * @param bases that, and what its interfaces extend
 * @param variable the type of a variable
 * @param statics the members of a function, class or enum as a value, without those of its
 *     namespace
 */
public record Declared(
    List<Binder> binders,
    Term self,
    @Nullable Term aliased,
    @Nullable Term instance,
    @Nullable Term baseClass,
    List<Term> bases,
    @Nullable Term variable,
    Term statics) {}
