package dev.apisnapshot.gradle.bridge;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a diff needs of the project and its repositories, which a running task cannot ask.
 *
 * @param own the group, name, extension, classifier and version of the project's artifact, between
 *     colons
 * @param from null if that side is not named by coordinates; likewise {@code to}
 */
public record DiffArtifacts(String own, @Nullable SideArtifact from, @Nullable SideArtifact to)
    implements Serializable {}
