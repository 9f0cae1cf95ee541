package dev.apisnapshot.config;

import java.util.Locale;

/** The command that a run performs. It decides which {@linkplain Option options} apply. */
public enum CommandKind {
  /** Checks or updates the snapshots. */
  CHECK,
  /** Compares two versions. */
  DIFF,
  /** Lists each export with its {@code typeof}. */
  MANIFEST,
  /** Writes an OpenPkg document. */
  OPENPKG,
  /** Writes an import map. */
  IMPORT_MAP,
  /** Lists what can be imported. */
  ENTRIES;

  /** Returns the command's name, such as {@code import-map}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
