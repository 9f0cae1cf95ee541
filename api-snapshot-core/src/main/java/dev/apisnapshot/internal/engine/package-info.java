/** The way in: joins the public API to the commands. */
@NullMarked
package dev.apisnapshot.internal.engine;

import org.jspecify.annotations.NullMarked;
