package dev.apisnapshot.internal.source;

import dev.apisnapshot.config.ImportMode;
import dev.apisnapshot.internal.runtime.CompilerSettings;
import java.util.function.UnaryOperator;

/** Which files stand for a package, and how its sources are found and compiled. */
public record SourceSettings(
    ImportMode importMode, UnaryOperator<String> resolveSourcePath, CompilerSettings compiler) {}
