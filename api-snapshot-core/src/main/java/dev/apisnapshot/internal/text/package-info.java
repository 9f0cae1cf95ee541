/** Keeps any string of JavaScript whole on its way through JSON. Every layer may use it. */
@NullMarked
package dev.apisnapshot.internal.text;

import org.jspecify.annotations.NullMarked;
