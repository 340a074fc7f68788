package dev.geobridge.finding;

import static dev.geobridge.finding.Severity.ERROR;
import static dev.geobridge.finding.Severity.INFO;
import static dev.geobridge.finding.Severity.WARNING;

import dev.geobridge.internal.message.Quoting;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Every kind of finding. {@code docs/rules.md} gives the cause and cure of each.
 *
 * <p>Ids never change. Later releases may add rules, so give a {@code switch} a default.
 */
public enum Rule {
  // The text
  JSON_SYNTAX(ERROR, "2"),
  NOT_GEOJSON(ERROR, "2"),
  TRAILING_TEXT(ERROR, "2"),
  BAD_ENCODING(ERROR, "11.1"),
  NOT_UTF8(WARNING, "11.1"),
  DUPLICATE_KEY(WARNING, "11.1"),
  LONE_SURROGATE(WARNING, "11.1"),
  NON_FINITE_NUMBER(ERROR, "2"),
  NESTING_LIMIT(ERROR, "10"),
  NUMBER_LIMIT(ERROR, "10"),
  SIZE_LIMIT(ERROR, "10"),
  BAD_WKB(ERROR, ""),

  // Objects and their members
  BARE_ARRAY(ERROR, "2"),
  NOT_AN_OBJECT(ERROR, "3"),
  BAD_TYPE(ERROR, "3"),
  UNEXPECTED_TYPE(ERROR, "3"),
  LETTER_CASE(ERROR, "1.4"),
  MISSING_MEMBER(ERROR, "3"),
  CONFLICTING_MEMBER(ERROR, "11.1"),
  FORBIDDEN_MEMBER(ERROR, "7.1"),
  NOT_AN_ARRAY(ERROR, "3"),
  BAD_PROPERTIES(ERROR, "3.2"),
  BAD_ID(ERROR, "3.2"),
  BAD_BBOX(ERROR, "5"),
  LEGACY_2007(ERROR, "3.1"),

  // Coordinates
  BAD_POSITION(ERROR, "3.1.1"),
  QUOTED_COORDINATE(ERROR, "3.1.1"),
  SHORT_LINE(ERROR, "3.1.4"),
  SHORT_RING(ERROR, "3.1.6"),
  UNCLOSED_RING(ERROR, "3.1.6"),
  LATITUDE_RANGE(ERROR, "4"),
  LONGITUDE_RANGE(WARNING, "3.1.9"),
  LONG_EDGE(WARNING, "3.1.9"),
  WINDING(WARNING, "3.1.6"),
  REPEATED_POINT(WARNING, ""),
  MIXED_DIMENSIONS(WARNING, "3.1.1"),
  EXTRA_ORDINATES(WARNING, "3.1.1"),
  EMPTY_PART(WARNING, "3.1"),
  NESTED_COLLECTION(WARNING, "3.1.8"),
  SINGLE_TYPE_COLLECTION(WARNING, "3.1.8"),
  BBOX_MISMATCH(WARNING, "5"),
  BBOX_DIMENSION(WARNING, "5"),

  // Planar topology
  TOO_FEW_POINTS(ERROR, "3.1.6"),
  SELF_INTERSECTION(ERROR, "3.1.6"),
  RINGS_CROSS(ERROR, "3.1.6"),
  HOLE_OUTSIDE_SHELL(ERROR, "3.1.6"),
  NESTED_HOLES(ERROR, "3.1.6"),
  DISCONNECTED_INTERIOR(ERROR, "3.1.6"),
  OVERLAPPING_PARTS(ERROR, "3.1.7"),

  // Reference systems
  CRS(WARNING, "4"),
  BAD_CRS(ERROR, "4"),
  LATE_CRS(ERROR, "4"),
  UNSUPPORTED_CRS(ERROR, "4"),
  CRS_ASSUMED(WARNING, "4"),
  NOT_TRANSFORMABLE(ERROR, "4"),

  // Changes
  FEATURE_SKIPPED(WARNING, ""),
  MEMBER_DROPPED(WARNING, ""),
  ORDINATES_DROPPED(WARNING, "3.1.1"),
  PART_COLLAPSED(WARNING, ""),
  NOT_REPAIRED(WARNING, ""),
  NOT_ROUNDED(WARNING, "11.2"),
  MEMBER_RENAMED(INFO, "7.1"),
  CRS_REMOVED(INFO, "4"),
  REPROJECTED(INFO, "4"),
  AXES_SWAPPED(INFO, "3.1.1"),
  ANTIMERIDIAN_CUT(INFO, "3.1.9"),
  REPAIRED(INFO, ""),
  ROUNDED(INFO, "11.2"),
  FORCED_2D(INFO, ""),
  PROMOTED_TO_MULTI(INFO, ""),
  EMPTY_PART_DROPPED(INFO, "3.1"),
  REWOUND(INFO, "3.1.6"),
  BBOX_UPDATED(INFO, "5"),
  BBOX_ADDED(INFO, "5"),

  // New rules go last, so that stored ordinals keep their meaning.
  CROSSING_LIMIT(ERROR, "10"),
  CRS_DOUBTFUL(WARNING, "4"),
  INEXACT_TRANSFORM(WARNING, "4"),
  REPEATS_DROPPED(INFO, ""),
  WORK_LIMIT(ERROR, "10"),
  STALE_PROPERTY(WARNING, ""),
  HOLE_COVERED(WARNING, "3.1.9");

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final Severity severity;
  private final String section;

  Rule(Severity severity, String section) {
    this.severity = severity;
    this.section = section;
  }

  /**
   * The rule with this id.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Rule ofId(String id) {
    for (Rule rule : values()) {
      if (rule.id.equals(id)) {
        return rule;
      }
    }
    throw new IllegalArgumentException(
        "There is no rule " + Quoting.quote(id) + "; docs/rules.md lists them");
  }

  /** The id that reports and flags use, such as {@code self-intersection}. */
  public String id() {
    return id;
  }

  /** The severity of this rule's findings, unless a validator is told otherwise. */
  public Severity severity() {
    return severity;
  }

  /** The section that treats the subject, such as {@code RFC 7946 §3.1.6}, or null. */
  public @Nullable String section() {
    if (this == BAD_CRS) {
      return "GeoJSON 2008 §3";
    }
    return section.isEmpty() ? null : "RFC 7946 §" + section;
  }

  /** The same as {@link #id()}. */
  @Override
  public String toString() {
    return id;
  }
}
