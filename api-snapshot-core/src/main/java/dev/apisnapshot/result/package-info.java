/** What a run reports: results, changes and diagnostics. */
@NullMarked
package dev.apisnapshot.result;

import org.jspecify.annotations.NullMarked;
