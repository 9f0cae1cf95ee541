/** Reads package.json files. */
@NullMarked
package dev.apisnapshot.internal.manifest;

import org.jspecify.annotations.NullMarked;
