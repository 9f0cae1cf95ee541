/** Loads the worker, and holds what passes between it and the tasks. */
@NullMarked
package dev.apisnapshot.gradle.bridge;

import org.jspecify.annotations.NullMarked;
