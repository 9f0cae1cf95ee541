/** The annotation that checks a package's API from JUnit. */
@NullMarked
package dev.apisnapshot.junit5;

import org.jspecify.annotations.NullMarked;
