/** The Maven goals. Their names and parameters are the API; these classes are not. */
@NullMarked
package dev.apisnapshot.maven;

import org.jspecify.annotations.NullMarked;
