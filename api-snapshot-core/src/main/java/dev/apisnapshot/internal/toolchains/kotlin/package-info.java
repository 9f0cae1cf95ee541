/** Tells the API of a Kotlin/JS library from what its compiler adds. */
@NullMarked
package dev.apisnapshot.internal.toolchains.kotlin;

import org.jspecify.annotations.NullMarked;
