package dev.apisnapshot.internal.syntax;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A type parameter; its modifiers are among {@code const}, {@code in} and {@code out}. */
public record TypeParameter(
    Set<Modifier> modifiers,
    String name,
    @Nullable Type constraint,
    @Nullable Type defaultType,
    Position position) {}
