/** What is known of the output of TeaVM. */
@NullMarked
package dev.apisnapshot.internal.toolchains.teavm;

import org.jspecify.annotations.NullMarked;
