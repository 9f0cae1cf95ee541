/** Lists the exports of a package, and keeps them in one file. */
@NullMarked
package dev.apisnapshot.internal.commands.manifest;

import org.jspecify.annotations.NullMarked;
