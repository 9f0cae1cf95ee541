package dev.apisnapshot.internal.runtime;

import dev.apisnapshot.internal.resolve.importmap.ImportMapSettings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a script finds around it, and how long it may run. */
public record SandboxSettings(
    List<String> external,
    Optional<ImportMapSettings> importMap,
    Map<String, String> env,
    Duration timeout) {}
