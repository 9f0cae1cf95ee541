/** Explains how the facts of two versions differ. */
@NullMarked
package dev.apisnapshot.internal.drift.facts;

import org.jspecify.annotations.NullMarked;
