/**
 * The settings of a run: its options, its hooks and the context of each package.
 *
 * <p>This package is public API.
 */
@NullMarked
package dev.apisnapshot.config;

import org.jspecify.annotations.NullMarked;
