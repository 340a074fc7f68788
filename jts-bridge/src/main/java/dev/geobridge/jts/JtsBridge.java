package dev.geobridge.jts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.TypeAdapterFactory;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.format.Container;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Messages;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.convert.BoxShapes;
import dev.geobridge.jts.internal.convert.Exporter;
import dev.geobridge.jts.internal.convert.Importer;
import dev.geobridge.jts.internal.topology.Direction;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Feature;
import dev.geobridge.model.GeoJsonGeometry;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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
 * and a fourth is M; a Z that a position lacks is NaN. Validity is not checked. Unless cutting is
 * asked for, JTS takes an edge of more than 180° literally, and the codec's listener is told of it.
 *
 * <p><b>Writing.</b> Shells come out counterclockwise, and no digit is dropped. The SRID must be
 * 4326 or 0, unless a {@linkplain #withReprojection reprojection} is set or the codec's
 * specification is that of 2008. A LinearRing becomes a LineString. Empty parts, and M without Z,
 * are left out and told to the codec's listener, as are numbers that cannot be degrees, which are
 * still written. A geometry that was read under a linked or unknown {@code crs} is refused until it
 * is given an SRID. Nothing is repaired; a {@code Normalizer} does that. The geometry is never
 * changed.
 *
 * <p>Bad input, and a geometry that GeoJSON cannot hold, throw {@link GeoJsonException}.
 */
public final class JtsBridge implements Serializable {
  private static final JtsBridge STANDARD =
      new JtsBridge(GeoJsonCodec.standard(), Importer.STANDARD, Exporter.STANDARD);

  private final GeoJsonCodec codec;
  private final Importer importer;
  private final Exporter exporter;

  private JtsBridge(GeoJsonCodec codec, Importer importer, Exporter exporter) {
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
    CodecView view = new CodecView(codec);
    return new JtsBridge(codec, importer.withCodec(view), exporter.withCodec(view));
  }

  /**
   * Builds geometries with this factory, and so with its SRID. Where a {@code crs} names another, a
   * copy of the factory with that SRID is used. Coordinates are not rounded to its precision model.
   */
  public JtsBridge withFactory(GeometryFactory factory) {
    return new JtsBridge(codec, importer.withFactory(requireNonNull(factory)), exporter);
  }

  /**
   * Cuts geometries in degrees at the antimeridian as they are read, with long edges read this way.
   * A Polygon or LineString may then come as its Multi type.
   */
  public JtsBridge withAntimeridian(Antimeridian antimeridian) {
    return new JtsBridge(
        codec, importer.cutting(CoordinateSpace.STANDARD.withMode(antimeridian)), exporter);
  }

  /** Reads each Point, LineString and Polygon as its Multi type, except in a GeometryCollection. */
  public JtsBridge withMulti() {
    return new JtsBridge(codec, importer.promoting(), exporter);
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

  /** Reads a geometry from bytes. */
  public Geometry read(byte[] json) {
    return toJts(codec.read(json, GeoJsonGeometry.class));
  }

  /** Reads a geometry from a stream, which is left open. */
  public Geometry read(InputStream in) throws IOException {
    return toJts(codec.read(in, GeoJsonGeometry.class));
  }

  /** Reads a geometry from a file. */
  public Geometry read(Path file) throws IOException {
    return toJts(codec.read(file, GeoJsonGeometry.class));
  }

  /** Reads a geometry, and refuses it if it is not of this type. */
  public <T extends Geometry> T read(String json, Class<T> type) {
    return JtsAdapters.cast(read(json), type);
  }

  /** Reads a geometry of this type from bytes. */
  public <T extends Geometry> T read(byte[] json, Class<T> type) {
    return JtsAdapters.cast(read(json), type);
  }

  /** Reads a geometry of this type from a stream, which is left open. */
  public <T extends Geometry> T read(InputStream in, Class<T> type) throws IOException {
    return JtsAdapters.cast(read(in), type);
  }

  /** Reads a geometry of this type from a file. */
  public <T extends Geometry> T read(Path file, Class<T> type) throws IOException {
    return JtsAdapters.cast(read(file), type);
  }

  /** Reads one feature. */
  public JtsFeature readFeature(String json) {
    return toJts(codec.read(json, Feature.class));
  }

  /** Reads one feature from bytes. */
  public JtsFeature readFeature(byte[] json) {
    return toJts(codec.read(json, Feature.class));
  }

  /** Reads one feature from a stream, which is left open. */
  public JtsFeature readFeature(InputStream in) throws IOException {
    return toJts(codec.read(in, Feature.class));
  }

  /** Reads one feature from a file. */
  public JtsFeature readFeature(Path file) throws IOException {
    return toJts(codec.read(file, Feature.class));
  }

  /** Reads all features of a text in any container into memory. */
  public List<JtsFeature> readFeatures(String json) {
    return withCodec(codec.withEncoding(UTF_8)).readFeatures(Messages.utf8(json));
  }

  /** Reads all features of bytes in any container into memory. */
  public List<JtsFeature> readFeatures(byte[] json) {
    try {
      return all(openReader(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads all features of a stream in any container into memory, and leaves the stream open. */
  public List<JtsFeature> readFeatures(InputStream in) throws IOException {
    return all(
        openReader(
            new FilterInputStream(in) {
              @Override
              public void close() {}
            }));
  }

  /** Reads all features of a file in any container into memory. */
  public List<JtsFeature> readFeatures(Path file) throws IOException {
    return all(openReader(file));
  }

  /**
   * Reads any input for its geometry alone, and leaves out all properties. If the input has exactly
   * one geometry, bare or in a feature, that is the result. Otherwise it is a GeometryCollection of
   * those that it has, in order.
   */
  public Geometry readAsGeometry(String json) {
    return geometryOf(readFeatures(json));
  }

  /** As {@link #readAsGeometry(String)}, from bytes. */
  public Geometry readAsGeometry(byte[] json) {
    return geometryOf(readFeatures(json));
  }

  /** As {@link #readAsGeometry(String)}, from a stream, which is left open. */
  public Geometry readAsGeometry(InputStream in) throws IOException {
    return geometryOf(readFeatures(in));
  }

  /** As {@link #readAsGeometry(String)}, from a file. */
  public Geometry readAsGeometry(Path file) throws IOException {
    return geometryOf(readFeatures(file));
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
    return importer.geometry(geometry);
  }

  /** The model's feature with its geometry in JTS. */
  public JtsFeature toJts(Feature feature) {
    return new JtsFeature(importer.feature(feature));
  }

  /**
   * The ground that a box covers, to query with: a rectangle, or two where it crosses the
   * antimeridian. Longitudes beyond ±180 are wrapped, and heights are left out. A box with no width
   * or height gives a line or a point.
   */
  public Geometry toJts(BoundingBox box) {
    return BoxShapes.of(box, importer.factory());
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

  private static List<JtsFeature> all(JtsFeatureReader in) throws IOException {
    try (in) {
      List<JtsFeature> features = new ArrayList<>();
      for (JtsFeature feature = in.read(); feature != null; feature = in.read()) {
        features.add(feature);
      }
      return Collections.unmodifiableList(features);
    }
  }

  private Geometry geometryOf(List<JtsFeature> features) {
    Geometry[] all =
        features.stream()
            .map(JtsFeature::geometry)
            .filter(Objects::nonNull)
            .toArray(Geometry[]::new);
    return all.length == 1
        ? all[0]
        : (all.length == 0 ? importer.factory() : all[0].getFactory())
            .createGeometryCollection(all);
  }

  private JtsBridge with(Exporter changed) {
    return new JtsBridge(codec, importer, changed);
  }
}
