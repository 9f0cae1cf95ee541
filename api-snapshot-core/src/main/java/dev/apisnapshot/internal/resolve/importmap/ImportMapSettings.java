package dev.apisnapshot.internal.resolve.importmap;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The import map that the options name, and the folders that its URLs lead to. */
public record ImportMapSettings(Path file, Map<String, Path> roots, List<String> external) {}
