package dev.apisnapshot.internal.cache;

/** What stands before each value that {@link RecordWriter} writes. */
enum ValueTag {
  NULL,
  TRUE,
  FALSE,
  STRING,
  INTEGER,
  LONG,
  DOUBLE,
  ENUM,
  RECORD,
  /** The number of a record that was written before. */
  SAME_RECORD,
  LIST,
  SET,
  SORTED_SET,
  MAP,
  SORTED_MAP,
  OPTIONAL,
  DIAGNOSTIC,
  /** Only for keys: a path in an archive cannot be made again. */
  PATH
}
