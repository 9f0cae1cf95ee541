/** What is known of the output of Scala.js. */
@NullMarked
package dev.apisnapshot.internal.toolchains.scalajs;

import org.jspecify.annotations.NullMarked;
