/**
 * Loads the engine, and keeps its libraries apart from the class path of whoever calls it.
 *
 * <p>{@code IsolatingLoader} defines the libraries and the internal classes. It shares only the
 * JDK, the public API and this package with its caller. A thread keeps the caller's context class
 * loader, where hooks and {@code classpath:} packages are found; only the threads that run GraalJS
 * get ours. The command line and the core's own tests have the libraries as plain jars, and use no
 * such loader.
 */
@NullMarked
package dev.apisnapshot.internal.loader;

import org.jspecify.annotations.NullMarked;
