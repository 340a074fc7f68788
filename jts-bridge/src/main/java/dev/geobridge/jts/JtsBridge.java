package dev.geobridge.jts;

import static java.util.Objects.requireNonNull;

import com.google.gson.TypeAdapterFactory;
import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.format.Container;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.host.Binding;
import dev.geobridge.internal.io.Source;
import dev.geobridge.internal.json.InMemory;
import dev.geobridge.internal.json.Utf8Output;
import dev.geobridge.internal.stream.Documents;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.RecordPlace;
import dev.geobridge.internal.stream.RecordSource;
import dev.geobridge.internal.stream.StreamEncoder;
import dev.geobridge.jts.internal.convert.BoxShapes;
import dev.geobridge.jts.internal.convert.Exporter;
import dev.geobridge.jts.internal.convert.Importer;
import dev.geobridge.jts.internal.convert.StoredBox;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.ReferenceSystems;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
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
 * <p>{@link #withStorageSrid}, {@link #withReprojection} and {@link #withDecimals} change the
 * numbers, and repair what only that would make invalid.
 *
 * <p>Bad input, and a geometry that GeoJSON cannot hold, throw {@link GeoJsonException}.
 */
@SuppressWarnings("exports")
public final class JtsBridge extends Binding.Holder implements Serializable {
  private static final JtsBridge STANDARD =
      new JtsBridge(GeoJsonCodec.standard(), Options.STANDARD);

  private final GeoJsonCodec codec;
  private final Options options;

  private JtsBridge(GeoJsonCodec codec, Options options) {
    this.codec = codec;
    // Cutting and transforming find faults after a record is decoded, and they need their lines
    // too.
    this.options =
        options.with(
            copy ->
                copy.codec =
                    CodecSettings.of(codec)
                        .with(
                            settings ->
                                settings.keepsText =
                                    options.cutsOnReading || options.storageSrid != 0));
  }

  /** The bridge over the standard codec, with JTS's default kind of factory. */
  public static JtsBridge standard() {
    return STANDARD;
  }

  /** Reads and writes with this codec: its strictness, listener, limits, indent and the rest. */
  public JtsBridge withCodec(GeoJsonCodec codec) {
    return new JtsBridge(codec, options);
  }

  /**
   * Builds geometries with this factory, and so with its SRID. Where a {@code crs} or {@link
   * #withStorageSrid} names another, a copy of the factory with that SRID is used. Coordinates are
   * not rounded to its precision model.
   */
  public JtsBridge withFactory(GeometryFactory factory) {
    return new JtsBridge(codec, options.withFactory(requireNonNull(factory)));
  }

  /**
   * Cuts geometries in degrees at the antimeridian as they are read, with long edges read this way.
   * A Polygon or LineString may then come as its Multi type.
   */
  public JtsBridge withAntimeridian(Antimeridian antimeridian) {
    return with(
        copy -> {
          copy.cutsOnReading = true;
          copy.antimeridian = requireNonNull(antimeridian);
        });
  }

  /** Reads each Point, LineString and Polygon as its Multi type, except in a GeometryCollection. */
  public JtsBridge withMulti() {
    return with(copy -> copy.promotes = true);
  }

  /** Writes shells in this direction. */
  public JtsBridge withWinding(Winding winding) {
    return with(copy -> copy.winding = requireNonNull(winding));
  }

  /** Writes each ring in the direction that it has. */
  public JtsBridge withoutWinding() {
    return with(copy -> copy.winding = null);
  }

  /**
   * Writes x, y and z with 0 to 15 decimals, in any SRID, rounded as by {@link
   * dev.geobridge.jts.process.Normalizer#withDecimals}. A bbox that was there is computed anew.
   */
  public JtsBridge withDecimals(int decimals) {
    return with(copy -> copy.decimals = Options.checkedDecimals(decimals));
  }

  /** Writes a computed {@code bbox} on each feature, collection and lone geometry. */
  public JtsBridge withBbox() {
    return with(copy -> copy.addsBbox = true);
  }

  /**
   * Reads every geometry into this system, as for a database column, by the {@linkplain
   * #withReprojection reprojection}, which must be set too and have both directions. Writing
   * transforms back, as it does for any SRID.
   *
   * <p>Input with a {@code crs} is transformed from that system. A position that the system cannot
   * map is refused with its place, and so is an edge that leaves its map. An edge of more than a
   * degree gains vertices if it would bend far from its chord. A valid geometry stays valid, for
   * which a Polygon may become a MultiPolygon. Each {@code bbox} is left out. {@link
   * #toJts(BoundingBox)} gives a box's ground in this system too, without what it cannot map.
   *
   * <p>Reading throws {@link IllegalStateException} if the reprojection is missing or does not know
   * the system.
   *
   * @throws IllegalArgumentException if the SRID is not above 0
   */
  public JtsBridge withStorageSrid(int srid) {
    if (srid <= 0) {
      throw new IllegalArgumentException("Expected an SRID above 0, found " + srid);
    }
    return with(copy -> copy.storageSrid = srid);
  }

  /** Transforms geometries of any other SRID to WGS 84 when writing. */
  public JtsBridge withReprojection(Reprojection reprojection) {
    return with(copy -> copy.reprojection = requireNonNull(reprojection));
  }

  /**
   * Reads a geometry. JTS has no place for its bbox and foreign members, which the codec's model
   * keeps. A feature is refused, since its properties would be lost.
   */
  public Geometry read(String json) {
    return InMemory.run(() -> readGeometry(Source.of(json)));
  }

  /** Reads a geometry from bytes. */
  public Geometry read(byte[] json) {
    return InMemory.run(() -> readGeometry(Source.of(json)));
  }

  /** Reads a geometry from a stream, which is left open. */
  public Geometry read(InputStream in) throws IOException {
    return readGeometry(Source.borrowing(in));
  }

  /** Reads a geometry from a file. */
  public Geometry read(Path file) throws IOException {
    return readGeometry(Source.of(file));
  }

  /** Reads a geometry, and refuses it if it is not of this type. */
  public <T extends Geometry> T read(String json, Class<T> type) {
    return JtsBindings.cast(read(json), type);
  }

  /** Reads a geometry of this type from bytes. */
  public <T extends Geometry> T read(byte[] json, Class<T> type) {
    return JtsBindings.cast(read(json), type);
  }

  /** Reads a geometry of this type from a stream, which is left open. */
  public <T extends Geometry> T read(InputStream in, Class<T> type) throws IOException {
    return JtsBindings.cast(read(in), type);
  }

  /** Reads a geometry of this type from a file. */
  public <T extends Geometry> T read(Path file, Class<T> type) throws IOException {
    return JtsBindings.cast(read(file), type);
  }

  /** Reads one feature. */
  public JtsFeature readFeature(String json) {
    return new JtsFeature(InMemory.run(() -> read(Source.of(json), Feature.class)));
  }

  /** Reads one feature from bytes. */
  public JtsFeature readFeature(byte[] json) {
    return new JtsFeature(InMemory.run(() -> read(Source.of(json), Feature.class)));
  }

  /** Reads one feature from a stream, which is left open. */
  public JtsFeature readFeature(InputStream in) throws IOException {
    return new JtsFeature(read(Source.borrowing(in), Feature.class));
  }

  /** Reads one feature from a file. */
  public JtsFeature readFeature(Path file) throws IOException {
    return new JtsFeature(read(Source.of(file), Feature.class));
  }

  /** Reads all features of a text in any container into memory. */
  public List<JtsFeature> readFeatures(String json) {
    return InMemory.run(() -> readAll(Source.of(json)));
  }

  /** Reads all features of bytes in any container into memory. */
  public List<JtsFeature> readFeatures(byte[] json) {
    return InMemory.run(() -> readAll(Source.of(json)));
  }

  /** Reads all features of a stream in any container into memory, and leaves the stream open. */
  public List<JtsFeature> readFeatures(InputStream in) throws IOException {
    return readAll(Source.borrowing(in));
  }

  /** Reads all features of a file in any container into memory. */
  public List<JtsFeature> readFeatures(Path file) throws IOException {
    return readAll(Source.of(file));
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
    return new JtsFeatureReader(Source.of(file), options);
  }

  /** Opens a stream of features in any container, to read them one at a time. */
  public JtsFeatureReader openReader(InputStream in) throws IOException {
    return new JtsFeatureReader(Source.owning(in), options);
  }

  /** Opens a stream of features in any container, to read them one at a time. */
  public JtsFeatureReader openReader(Reader in) throws IOException {
    return new JtsFeatureReader(Source.owning(in), options);
  }

  /** Reads the features of a text in any container one at a time. */
  public JtsFeatureReader openReader(byte[] json) throws IOException {
    return new JtsFeatureReader(Source.of(json), options);
  }

  /** The geometry as text. */
  public String write(Geometry geometry) {
    return codec.write(toModel(geometry));
  }

  /** The feature as text. */
  public String write(JtsFeature feature) {
    return codec.write(toModel(feature));
  }

  /**
   * The features as the text of a FeatureCollection, at which the pointers of findings start. A
   * {@link JtsFeatureCollection} keeps its own members.
   */
  public String write(Iterable<JtsFeature> features) {
    Utf8Output out = new Utf8Output(options.codec.pretty);
    FeatureCollection header =
        features instanceof JtsFeatureCollection<?> collection
            ? collection.header()
            : StreamEncoder.NO_HEADER;
    return InMemory.run(
        () -> {
          new CollectionWriter(options, () -> header, out)
              .write(StreamSupport.stream(features.spliterator(), false));
          return out.toString();
        });
  }

  /** Starts a FeatureCollection that replaces the file when it is finished. */
  public JtsFeatureWriter openWriter(Path file) throws IOException {
    return openWriter(file, Container.COLLECTION);
  }

  /** Starts a container that replaces the file when it is finished. {@code .gz} gives gzip. */
  public JtsFeatureWriter openWriter(Path file, Container container) throws IOException {
    return new JtsFeatureWriter(codec.openWriter(file, container), container, options);
  }

  /** Starts a FeatureCollection on a stream. */
  public JtsFeatureWriter openWriter(OutputStream out) {
    return openWriter(out, Container.COLLECTION);
  }

  /** Starts a container on a stream. */
  public JtsFeatureWriter openWriter(OutputStream out, Container container) {
    return new JtsFeatureWriter(codec.openWriter(out, container), container, options);
  }

  /** The model's geometry in JTS, which has no place for its bbox or foreign members. */
  public Geometry toJts(GeoJsonGeometry geometry) {
    return requireNonNull(imported(geometry, RecordPlace.ROOT).geometry());
  }

  /** The model's feature with its geometry in JTS. */
  public JtsFeature toJts(Feature feature) {
    return new JtsFeature(imported(feature, RecordPlace.unnumbered(feature.id())));
  }

  /**
   * The ground that a box covers, to query with: a rectangle, or two where it crosses the
   * antimeridian. Longitudes beyond ±180 are wrapped, and heights are left out. A box with no width
   * or height gives a line or a point.
   */
  public Geometry toJts(BoundingBox box) {
    return options.storageSrid == 0
        ? BoxShapes.of(box, options.factory())
        : StoredBox.of(box, options);
  }

  /** The model of what {@link #write(Geometry)} writes. */
  public GeoJsonGeometry toModel(Geometry geometry) {
    return (GeoJsonGeometry) Exporter.export(Shape.of(geometry), options, RecordPlace.ROOT).model();
  }

  /** The model of what {@link #write(JtsFeature)} writes. */
  public Feature toModel(JtsFeature feature) {
    return (Feature)
        Exporter.export(feature.shape(), options, RecordPlace.unnumbered(feature.id())).model();
  }

  /**
   * Binds every JTS geometry type, each kind of feature and collection, and the model's types
   * inside your own Gson.
   *
   * <pre>{@code
   * Gson gson = new GsonBuilder().registerTypeAdapterFactory(bridge.gsonAdapters()).create();
   * }</pre>
   */
  public TypeAdapterFactory gsonAdapters() {
    return new JtsAdapters(new JtsBindings(options));
  }

  /**
   * @hidden
   */
  @Override
  @SuppressWarnings("InvalidBlockTag")
  protected <T> @Nullable Binding<T> binding(Class<?> type) {
    return new JtsBindings(options).of(type);
  }

  private Shape read(Source source, Class<? extends GeoJsonObject> type) throws IOException {
    try (RecordSource records = Documents.records(source, options.codec, type)) {
      return Importer.lone(Documents.admitAll(records, options.codec, feature -> {}), options);
    }
  }

  private Geometry readGeometry(Source source) throws IOException {
    return requireNonNull(read(source, GeoJsonGeometry.class).geometry());
  }

  private Shape imported(GeoJsonObject object, RecordPlace place) {
    return Importer.lone(
        InputRecord.of(InputRecord.Kind.OBJECT, object, new Findings(), place), options);
  }

  private List<JtsFeature> readAll(Source source) throws IOException {
    try (JtsFeatureReader in = new JtsFeatureReader(source, options)) {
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
    GeometryFactory own =
        options.storageSrid == 0
            ? options.factory()
            : ReferenceSystems.factory(options.factory(), options.storageSrid);
    return all.length == 1
        ? all[0]
        : (all.length == 0 ? own : all[0].getFactory()).createGeometryCollection(all);
  }

  private JtsBridge with(Consumer<Options> change) {
    return new JtsBridge(codec, options.with(change));
  }
}
