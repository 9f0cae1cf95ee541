/** Loads the engine, and keeps its libraries apart from the class path of whoever calls it. */
@NullMarked
package dev.apisnapshot.internal.loader;

import org.jspecify.annotations.NullMarked;
