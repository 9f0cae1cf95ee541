/** What is known of the compilers that write packages, each recognised by its output. */
@NullMarked
package dev.apisnapshot.internal.toolchains;

import org.jspecify.annotations.NullMarked;
