package dev.geobridge.internal.decode;

/** What a reader's pieces are for, which decides what it accepts and keeps. */
public enum Purpose {
  /** Exactly one object, which is complete before anyone sees it. */
  DOCUMENT,
  /** Features, handed out as they come. */
  FEATURES,
  /** Features with their text, so that later findings can be located too. */
  INSPECTION
}
