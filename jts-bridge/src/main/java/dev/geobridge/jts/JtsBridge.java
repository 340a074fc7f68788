package dev.geobridge.jts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.TypeAdapterFactory;
import dev.geobridge.codec.FeatureReader;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.format.Container;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Messages;
import dev.geobridge.jts.internal.convert.Exporter;
import dev.geobridge.jts.internal.convert.FeatureContent;
import dev.geobridge.jts.internal.convert.GeometryMembers;
import dev.geobridge.jts.internal.convert.ToJts;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Reads GeoJSON as JTS geometries and writes them as RFC 7946. Immutable and safe to share between
 * threads; each {@code with…} method returns a variant.
 *
 * <pre>{@code
 * JtsBridge bridge = JtsBridge.standard();
 * Geometry geometry = bridge.read(json);
 * String rfc7946 = bridge.write(geometry.buffer(0.1));
 * }</pre>
 *
 * <p><b>Reading.</b> The SRID is 4326, or that of the {@code crs}; a null, linked or unknown one
 * gives 0. It is set on the factory, so parts and derived geometries have it. A third number is Z
 * and a fourth is M; a Z that a position lacks is NaN. Validity is not checked.
 *
 * <p><b>Writing.</b> Shells come out counterclockwise, and no digit is dropped. The SRID must be
 * 4326 or 0, unless a {@linkplain #withReprojection reprojection} is set or the codec's
 * specification is that of 2008. A LinearRing becomes a LineString. Empty parts, and M without Z,
 * are left out and told to the codec's listener, as are numbers that cannot be degrees, which are
 * still written. Nothing is cut or repaired; a {@code Normalizer} does that. The geometry is never
 * changed.
 *
 * <p>Bad input, and a geometry that GeoJSON cannot hold, throw {@link GeoJsonException}.
 */
public final class JtsBridge implements Serializable {
  private static final JtsBridge STANDARD =
      new JtsBridge(GeoJsonCodec.standard(), ToJts.STANDARD, Exporter.STANDARD);

  private final GeoJsonCodec codec;
  private final ToJts importer;
  private final Exporter exporter;

  private JtsBridge(GeoJsonCodec codec, ToJts importer, Exporter exporter) {
    this.codec = codec;
    this.importer = importer;
    this.exporter = exporter;
  }

  /** The bridge over the standard codec, with JTS's default kind of factory. */
  public static JtsBridge standard() {
    return STANDARD;
  }

  /** Reads and writes with this codec: its strictness, listener, limits, indent and the rest. */
  public JtsBridge withCodec(GeoJsonCodec codec) {
    return new JtsBridge(codec, importer, exporter.withCodec(new CodecView(codec)));
  }

  /**
   * Builds geometries with this factory, and so with its SRID. Where a {@code crs} names another, a
   * copy of the factory with that SRID is used. Coordinates are not rounded to its precision model.
   */
  public JtsBridge withFactory(GeometryFactory factory) {
    return new JtsBridge(codec, new ToJts(requireNonNull(factory)), exporter);
  }

  /** Writes shells in this direction. */
  public JtsBridge withWinding(Winding winding) {
    return with(exporter.withShells(Direction.of(winding)));
  }

  /** Writes each ring in the direction that it has. */
  public JtsBridge withoutWinding() {
    return with(exporter.withShells(Direction.NONE));
  }

  /** Writes a computed {@code bbox} on each feature, collection and lone geometry. */
  public JtsBridge withBbox() {
    return with(exporter.withBbox());
  }

  /** Transforms geometries of any other SRID to WGS 84 when writing. Reading never transforms. */
  public JtsBridge withReprojection(Reprojection reprojection) {
    return with(exporter.withReprojection(requireNonNull(reprojection)));
  }

  /**
   * Reads a geometry. JTS has no place for its bbox and foreign members, which the codec's model
   * keeps. A feature is refused, since its properties would be lost.
   */
  public Geometry read(String json) {
    return toJts(codec.read(json, GeoJsonGeometry.class));
  }

  /** Reads a geometry, and refuses it if it is not of this type. */
  public <T extends Geometry> T read(String json, Class<T> type) {
    return JtsAdapters.cast(read(json), type);
  }

  /** Reads one feature. */
  public JtsFeature readFeature(String json) {
    return toJts(codec.read(json, Feature.class));
  }

  /** Reads all features of a text in any container into memory. */
  public List<JtsFeature> readFeatures(String json) {
    try (FeatureReader in = codec.withEncoding(UTF_8).openReader(Messages.utf8(json))) {
      return in.stream().map(this::toJts).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens a file of features in any container, to read them one at a time. */
  public JtsFeatureReader openReader(Path file) throws IOException {
    return new JtsFeatureReader(codec.openReader(file), this::toJts);
  }

  /** Opens a stream of features in any container, to read them one at a time. */
  public JtsFeatureReader openReader(InputStream in) throws IOException {
    return new JtsFeatureReader(codec.openReader(in), this::toJts);
  }

  /** Opens a stream of features in any container, to read them one at a time. */
  public JtsFeatureReader openReader(Reader in) throws IOException {
    return new JtsFeatureReader(codec.openReader(in), this::toJts);
  }

  /** Reads the features of a text in any container one at a time. */
  public JtsFeatureReader openReader(byte[] json) throws IOException {
    return new JtsFeatureReader(codec.openReader(json), this::toJts);
  }

  /** The geometry as text. */
  public String write(Geometry geometry) {
    return codec.write(toModel(geometry));
  }

  /** The feature as text. */
  public String write(JtsFeature feature) {
    return codec.write(toModel(feature));
  }

  /** The features as the text of a FeatureCollection. */
  public String write(Iterable<JtsFeature> features) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JtsFeatureWriter out = openWriter(text)) {
      for (JtsFeature feature : features) {
        out.write(feature);
      }
      out.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString(UTF_8).stripTrailing();
  }

  /** Starts a FeatureCollection that replaces the file when it is finished. */
  public JtsFeatureWriter openWriter(Path file) throws IOException {
    return openWriter(file, Container.COLLECTION);
  }

  /** Starts a container that replaces the file when it is finished. {@code .gz} gives gzip. */
  public JtsFeatureWriter openWriter(Path file, Container container) throws IOException {
    return new JtsFeatureWriter(codec.openWriter(file, container), container, exporter);
  }

  /** Starts a FeatureCollection on a stream. */
  public JtsFeatureWriter openWriter(OutputStream out) {
    return openWriter(out, Container.COLLECTION);
  }

  /** Starts a container on a stream. */
  public JtsFeatureWriter openWriter(OutputStream out, Container container) {
    return new JtsFeatureWriter(codec.openWriter(out, container), container, exporter);
  }

  /** The model's geometry in JTS, which has no place for its bbox or foreign members. */
  public Geometry toJts(GeoJsonGeometry geometry) {
    return importer.convert(geometry);
  }

  /** The model's feature with its geometry in JTS. */
  public JtsFeature toJts(Feature feature) {
    GeoJsonGeometry geometry = feature.geometry();
    Feature rest = feature.withGeometry(null);
    // Without a geometry, nothing would say that the box is not in WGS 84.
    boolean keepsBox =
        geometry != null || rest.crs() == null || rest.crs().srid() == Crs.WGS84_SRID;
    rest = feature.bbox() != null && keepsBox ? rest.withBbox(feature.bbox()) : rest;
    Crs crs = geometry == null ? null : geometry.crs();
    return new JtsFeature(
        new FeatureContent(
            rest.crs() == null ? rest : rest.withCrs(null),
            geometry == null ? null : toJts(geometry),
            GeometryMembers.of(geometry, true),
            crs != null && crs.srid() == 0 ? crs : null));
  }

  /** The model of what {@link #write(Geometry)} writes. */
  public GeoJsonGeometry toModel(Geometry geometry) {
    return exporter.geometry(geometry);
  }

  /** The model of what {@link #write(JtsFeature)} writes. */
  public Feature toModel(JtsFeature feature) {
    return exporter.feature(feature.content(), -1).model();
  }

  /**
   * Binds every JTS geometry type, {@link JtsFeature} and the model's types inside your own Gson.
   *
   * <pre>{@code
   * Gson gson = new GsonBuilder().registerTypeAdapterFactory(bridge.gsonAdapters()).create();
   * }</pre>
   */
  public TypeAdapterFactory gsonAdapters() {
    return new JtsAdapters(this, codec.gsonAdapters());
  }

  private JtsBridge with(Exporter changed) {
    return new JtsBridge(codec, importer, changed);
  }
}
