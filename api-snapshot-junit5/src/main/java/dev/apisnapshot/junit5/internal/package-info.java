/** Turns the annotation into options, and results into JUnit tests. Not API. */
@NullMarked
package dev.apisnapshot.junit5.internal;

import org.jspecify.annotations.NullMarked;
