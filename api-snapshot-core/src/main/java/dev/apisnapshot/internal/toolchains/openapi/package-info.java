/** What the clients that openapi-generator writes mean. */
@NullMarked
package dev.apisnapshot.internal.toolchains.openapi;

import org.jspecify.annotations.NullMarked;
