package dev.apisnapshot.gradle.bridge;

import java.util.List;

/**
 * What a task has to say of a run. All texts are safe to print.
 *
 * @param document what was asked for, and is printed even by a quiet build; or ""
 * @param failure why the build fails, or ""
 */
public record Reply(List<String> warnings, List<String> notes, String document, String failure) {}
