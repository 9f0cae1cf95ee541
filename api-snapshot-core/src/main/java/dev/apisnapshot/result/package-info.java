/**
 * What a run reports: results, changes and diagnostics. Only api-snapshot implements the interfaces
 * here, so they may gain methods.
 *
 * <p>This package is public API.
 */
@NullMarked
package dev.apisnapshot.result;

import org.jspecify.annotations.NullMarked;
