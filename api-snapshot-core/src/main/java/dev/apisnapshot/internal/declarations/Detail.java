package dev.apisnapshot.internal.declarations;

import java.util.function.Predicate;

/**
 * How much of the author's detail the surfaces of a package keep.
 *
 * @param keepsPrivate whether a private member stays, because some type looks it up
 */
record Detail(
    Constants constants,
    boolean omitArgumentNames,
    Predicate<BoundFile.IndexedMember> keepsPrivate) {}
