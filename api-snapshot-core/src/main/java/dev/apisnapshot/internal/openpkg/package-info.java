/** Writes an entry's declarations as an OpenPkg document, with JSON Schema for their types. */
@NullMarked
package dev.apisnapshot.internal.openpkg;

import org.jspecify.annotations.NullMarked;
