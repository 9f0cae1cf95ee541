/** Turns a specifier into a file, as Node.js, a bundler or TypeScript would. */
@NullMarked
package dev.apisnapshot.internal.resolve;

import org.jspecify.annotations.NullMarked;
