package dev.geobridge.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import dev.geobridge.internal.json.CompactCursor;
import dev.geobridge.internal.json.CompactHolder;
import dev.geobridge.internal.json.JsonTrees;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A {@code crs} member, as the 2008 specification defines it in section 3. RFC 7946 removed it.
 *
 * <p>The member's JSON is kept whole, whether or not it is understood. A link is never fetched. Two
 * are equal when their JSON is; to compare systems, compare {@link #srid()}.
 */
@SuppressWarnings("exports")
public final class Crs extends CompactHolder<Crs> implements Serializable {
  /** The SRID of longitude and latitude on WGS 84, the only system of RFC 7946. */
  public static final int WGS84_SRID = 4326;

  private static final Crs UNSPECIFIED = of(JsonNull.INSTANCE);
  private final @Nullable String name;
  private final @Nullable String href;
  private final int srid;

  private Crs(byte[] member) {
    super(member);
    String type =
        requireNonNullElse(CompactCursor.scalarAt(member, "type"), "").toLowerCase(Locale.ROOT);
    name = nameIn(type, member);
    href = type.equals("link") ? CompactCursor.scalarAt(member, "properties", "href") : null;
    srid = name == null ? 0 : CrsNames.srid(name);
  }

  /** The system of this EPSG code, named by its URN. */
  public static Crs epsg(int code) {
    if (code <= 0) {
      throw new IllegalArgumentException("An EPSG code is positive, not " + code);
    }
    return named(
        code == WGS84_SRID ? "urn:ogc:def:crs:OGC:1.3:CRS84" : "urn:ogc:def:crs:EPSG::" + code);
  }

  /** The system of this name, such as {@code EPSG:25832} or {@code ESRI:102003}. */
  public static Crs named(String name) {
    return withProperties("name", Members.empty().with("name", requireNonNull(name)));
  }

  /** The system described at this address, in a format such as {@code proj4} if one is given. */
  public static Crs linked(String href, @Nullable String format) {
    Members link = Members.empty().with("href", requireNonNull(href));
    return withProperties("link", format == null ? link : link.with("type", format));
  }

  /** {@code "crs":null}, which says that no system can be assumed. */
  public static Crs unspecified() {
    return UNSPECIFIED;
  }

  /** The member with this value, whatever its form. */
  public static Crs of(JsonElement member) {
    return new Crs(JsonTrees.toText(member));
  }

  /**
   * The EPSG or Esri code: 4326 for the names of CRS84 too, and 0 for a null, linked or unknown
   * system. A name that joins two codes, such as {@code EPSG:28992+5709}, gives the horizontal one.
   * Whatever axis order EPSG gives the code, x is the longitude or easting.
   */
  public int srid() {
    return srid;
  }

  /** The name of a named system, or null. */
  public @Nullable String name() {
    return name;
  }

  /** The address of a linked system, or null. */
  public @Nullable String href() {
    return href;
  }

  /** Whether this is {@link #unspecified()}. */
  public boolean isUnspecified() {
    return equals(UNSPECIFIED);
  }

  /** A copy of the member's value. */
  public JsonElement toJson() {
    return JsonTrees.parse(text(), 0);
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("InvalidBlockTag")
  protected Crs holding(byte[] changed) {
    return new Crs(changed);
  }

  private byte[] text() {
    return CompactCursor.textOf(this);
  }

  private static Crs withProperties(String type, Members properties) {
    return new Crs(
        CompactCursor.textOf(Members.empty().with("type", type).with("properties", properties)));
  }

  // The types "EPSG" and "OGC" are from drafts before 2008, and old GeoServers still write them.
  private static @Nullable String nameIn(String type, byte[] member) {
    String code = CompactCursor.scalarAt(member, "properties", "code");
    return switch (type) {
      case "name" -> CompactCursor.scalarAt(member, "properties", "name");
      case "ogc" -> CompactCursor.scalarAt(member, "properties", "urn");
      case "epsg" -> code == null ? null : "EPSG:" + code;
      default -> null;
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs that && Arrays.equals(text(), that.text());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(text());
  }

  /** The member's value as JSON. */
  @Override
  public String toString() {
    return new String(text(), UTF_8);
  }
}
