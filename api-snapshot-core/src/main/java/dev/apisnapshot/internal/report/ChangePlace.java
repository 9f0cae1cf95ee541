package dev.apisnapshot.internal.report;

/**
 * Where a change stands in one snapshot. Lines count from 1, and 0 is none.
 *
 * @param before the changed line of the stored text
 * @param after the changed line of the current text
 * @param owner the stored line of the nearest declaration that holds the change
 * @param exactness how many of the subject's names were found, with more for a changed line
 */
record ChangePlace(FileChange file, int before, int after, int owner, int exactness) {
  boolean hasChangedLine() {
    return before > 0 || after > 0;
  }

  int storedLine() {
    return before > 0 ? before : owner;
  }
}
