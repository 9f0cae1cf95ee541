/**
 * Reads and adds to api-snapshot.yaml. What its keys and values mean is the catalogue's business.
 */
@NullMarked
package dev.apisnapshot.internal.optionsfile;

import org.jspecify.annotations.NullMarked;
