/**
 * Runs the commands. Only these classes see api-snapshot-core, in the class loader that holds it.
 */
@NullMarked
package dev.apisnapshot.gradle.worker;

import org.jspecify.annotations.NullMarked;
