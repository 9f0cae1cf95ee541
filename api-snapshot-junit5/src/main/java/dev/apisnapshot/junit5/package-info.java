/**
 * Checks a package's API from JUnit: by {@linkplain dev.apisnapshot.junit5.ApiSnapshot an
 * annotation}, a test factory or an assertion.
 *
 * <p>This package is public API.
 */
@NullMarked
package dev.apisnapshot.junit5;

import org.jspecify.annotations.NullMarked;
