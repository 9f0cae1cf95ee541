/**
 * The Gradle plugin, its extension and its tasks. No class here may name one of api-snapshot-core.
 */
@NullMarked
package dev.apisnapshot.gradle;

import org.jspecify.annotations.NullMarked;
