package dev.apisnapshot.internal.files;

import java.util.List;
import java.util.Set;

/**
 * The tags that a repository has, and the signs that it may lack some.
 *
 * @param behindHead those of the current commit and its ancestors
 */
public record GitTags(
    List<String> newestFirst, Set<String> behindHead, boolean shallow, boolean hasRemote) {
  /** What a tag's name follows in the name of its ref. */
  public static final String REFS = "refs/tags/";

  /**
   * Asks git, and no remote.
   *
   * @throws dev.apisnapshot.result.ApiSnapshotException if git cannot be run, or finds no
   *     repository
   */
  public static GitTags of(Git git) {
    return new GitTags(
        names(git, "--sort=-creatordate"),
        git.objectId("HEAD").map(id -> Set.copyOf(names(git, "--merged=" + id))).orElse(Set.of()),
        git.require("", "rev-parse", "--is-shallow-repository").text().strip().equals("true"),
        !git.require("", "remote").text().isBlank());
  }

  private static List<String> names(Git git, String option) {
    return git.require("", "for-each-ref", "--format=%(refname:strip=2)", option, REFS)
        .text()
        .lines()
        .toList();
  }
}
