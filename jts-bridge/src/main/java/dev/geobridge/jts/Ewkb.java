package dev.geobridge.jts;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.internal.wkb.EwkbReader;
import dev.geobridge.jts.internal.wkb.EwkbWriter;
import java.util.HexFormat;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * PostGIS's extended well-known binary, to and from JTS, exact to the bit.
 *
 * <pre>{@code
 * insert.setBytes(1, Ewkb.write(geometry));        // values (ST_GeomFromEWKB(?))
 * Geometry geometry = Ewkb.readHex(row.getString("geom"));
 * }</pre>
 *
 * <p>The SRID, Z and M are written where the geometry has them; a Z or M that is NaN throughout
 * counts as none, so an empty geometry is two-dimensional. Reading takes ISO WKB too, in either
 * byte order, and sets the SRID on the factory. Curves and surfaces are refused, as is damaged
 * input, with a {@link GeoJsonException} that names the byte.
 *
 * <p>Writing throws a {@link GeoJsonException} for what would reach the database wrong: a Z or M
 * that only some positions have, an x or y that is NaN, an infinite number, more than four numbers
 * in a position, parts with different SRIDs, and a geometry that was read under a linked or unknown
 * {@code crs} and has no SRID yet.
 */
public final class Ewkb {
  private Ewkb() {}

  /** The geometry of these bytes. Without an SRID in them, it has SRID 0. */
  public static Geometry read(byte[] ewkb) {
    return read(ewkb, new GeometryFactory());
  }

  /** The geometry built by this factory, or by a copy of it with the SRID that the bytes name. */
  public static Geometry read(byte[] ewkb, GeometryFactory factory) {
    return new EwkbReader(ewkb).readAll(factory);
  }

  /**
   * The geometry of a {@code geometry} column's text, or of a {@code bytea}'s with its {@code \x}.
   */
  public static Geometry readHex(String hex) {
    return read(EwkbReader.bytesOf(hex));
  }

  /** The geometry as little-endian EWKB. */
  public static byte[] write(Geometry geometry) {
    return new EwkbWriter(geometry).toBytes();
  }

  /** The geometry in hexadecimal, as PostGIS prints it and as {@code COPY} takes it. */
  public static String writeHex(Geometry geometry) {
    return HexFormat.of().withUpperCase().formatHex(write(geometry));
  }
}
