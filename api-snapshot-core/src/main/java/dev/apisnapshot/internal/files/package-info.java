/** Reads input files, on any file system, through one seam. */
@NullMarked
package dev.apisnapshot.internal.files;

import org.jspecify.annotations.NullMarked;
