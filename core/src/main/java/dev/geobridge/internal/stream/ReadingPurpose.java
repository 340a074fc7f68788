package dev.geobridge.internal.stream;

/** What a reader's records are for, which decides what it accepts and keeps. */
enum ReadingPurpose {
  /** Exactly one object, which is complete before anyone sees it. */
  DOCUMENT,
  /** Features, handed out as they come. */
  FEATURES,
  /** Features with their text, so that later findings can be located too. */
  INSPECTION
}
