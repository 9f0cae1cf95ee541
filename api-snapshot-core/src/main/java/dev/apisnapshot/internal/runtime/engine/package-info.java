/**
 * Drives GraalJS: realms, compiled sources and module records.
 *
 * <p>The polyglot API has no hooks for resolving imports, {@code import.meta}, {@code import()} or
 * synthetic modules, so this package uses the classes on which GraalVM's own Node.js is built. They
 * may change with any GraalJS release, and no other package sees them.
 *
 * <p>So GraalJS must be at the pinned version. It must not be shaded either, which would drop
 * {@code Multi-Release}. {@code DeferredRegexes} also uses its internals, to compile a regular
 * expression only at its first match.
 */
@NullMarked
package dev.apisnapshot.internal.runtime.engine;

import org.jspecify.annotations.NullMarked;
