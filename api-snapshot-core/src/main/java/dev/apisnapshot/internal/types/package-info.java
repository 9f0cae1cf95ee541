/**
 * What a TypeScript type means: its model, its evaluation and assignability. It knows no rule and
 * no wording.
 */
@NullMarked
package dev.apisnapshot.internal.types;

import org.jspecify.annotations.NullMarked;
