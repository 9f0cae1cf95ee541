/**
 * Loads the worker, and holds what passes between it and the tasks.
 *
 * <p>The worker has a class loader of its own instead of using Gradle's workers. Those end with the
 * build at the latest, so each build would start GraalJS anew, and none can be asked whether a task
 * is up to date.
 */
@NullMarked
package dev.apisnapshot.gradle.bridge;

import org.jspecify.annotations.NullMarked;
