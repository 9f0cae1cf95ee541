package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.declarations.DeclarationSettings;

/**
 * How an entry is run, and how much of what it exports is recorded.
 *
 * @param detail applies to values and to the declarations that describe them alike
 */
public record RuntimeSettings(
    SandboxSettings sandbox, int memberDepth, DeclarationSettings detail) {}
