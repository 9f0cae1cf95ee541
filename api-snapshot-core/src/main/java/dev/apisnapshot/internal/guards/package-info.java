/** Says what a run may write, and which drift it may accept or let pass. */
@NullMarked
package dev.apisnapshot.internal.guards;

import org.jspecify.annotations.NullMarked;
