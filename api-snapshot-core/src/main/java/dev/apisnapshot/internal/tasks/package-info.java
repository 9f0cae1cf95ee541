/** Runs steps on threads with deep stacks, and keeps the failure of one from ending the rest. */
@NullMarked
package dev.apisnapshot.internal.tasks;

import org.jspecify.annotations.NullMarked;
