/**
 * Keeps what earlier runs extracted, under a key that covers all that it depends on.
 *
 * <p>A result is kept in parts. A part is all declarations, the scripts of one subpath, or those of
 * one loader among them. Its {@code Trail} holds what it asked {@code InputFiles} about scripts and
 * declaration files. Every other question counts for all parts, as does one from a thread without a
 * trail. So a memo of manifests needs no care, but a memo of anything read from code must keep a
 * trail and pass it to {@code askAgain} on each hit.
 *
 * <p>{@code KeptParts} stores a part's records whole, not as snapshot text, so the steps that join
 * the parts cannot tell a kept one from a new one.
 */
@NullMarked
package dev.apisnapshot.internal.cache;

import org.jspecify.annotations.NullMarked;
