package dev.apisnapshot.internal.declarations;

/** The options that say how much of a declaration is recorded. */
public record DeclarationSettings(boolean typeWidening, boolean omitArgumentNames) {}
