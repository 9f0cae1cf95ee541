package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.files.RootSettings;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where the TypeScript compiler comes from, and where its output is kept.
 *
 * @param sandbox that of an entry, from which the compiler's own is derived
 */
public record CompilerSettings(
    SandboxSettings sandbox,
    RootSettings roots,
    Optional<Function<String, Path>> artifactResolver,
    Path cwd,
    boolean cache,
    Map<String, String> hostEnvironment) {}
