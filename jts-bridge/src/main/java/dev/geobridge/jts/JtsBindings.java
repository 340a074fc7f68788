package dev.geobridge.jts;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.encode.ObjectEncoder;
import dev.geobridge.internal.host.Binding;
import dev.geobridge.internal.host.ModelBindings;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.json.JsonOutput;
import dev.geobridge.internal.json.PropertyBinder;
import dev.geobridge.internal.stream.Documents;
import dev.geobridge.internal.stream.FeatureCursor;
import dev.geobridge.internal.stream.InputRecord;
import dev.geobridge.internal.stream.RecordPlace;
import dev.geobridge.jts.internal.convert.Exporter;
import dev.geobridge.jts.internal.convert.FeatureHolder;
import dev.geobridge.jts.internal.convert.Importer;
import dev.geobridge.jts.internal.shape.Options;
import dev.geobridge.jts.internal.shape.Shape;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.Members;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;

/** How a host reads and writes each JTS type and each kind of feature, as a bridge does. */
final class JtsBindings {
  private final Options options;
  private final CodecSettings codec;

  JtsBindings(Options options) {
    this.options = options;
    codec = options.codec;
  }

  /** The geometry as the type that a caller asked for. GeoJSON writes a ring as a LineString. */
  static <T extends Geometry> T cast(Geometry geometry, Class<T> type) {
    if (type == LinearRing.class
        && geometry instanceof LineString line
        && (line.isEmpty() || (line.isClosed() && line.getNumPoints() > 2))) {
      return type.cast(line.getFactory().createLinearRing(line.getCoordinateSequence()));
    }
    if (!type.isInstance(geometry)) {
      String expected = type == LinearRing.class ? "closed LineString" : type.getSimpleName();
      throw new GeoJsonException(
          Finding.of(
              Rule.UNEXPECTED_TYPE,
              "/type",
              "Expected a "
                  + expected
                  + ", found a "
                  + geometry.getGeometryType()
                  + "; read it as that type, or as any geometry"));
    }
    return type.cast(geometry);
  }

  /** The binding of a type, or null if it is none of ours. */
  @SuppressWarnings("unchecked")
  <T> @Nullable Binding<T> of(Class<?> type) {
    Binding<?> binding;
    if (Geometry.class.isAssignableFrom(type)) {
      Class<? extends Geometry> wanted = type.asSubclass(Geometry.class);
      binding =
          new Binding<Geometry>(
              codec.limits, in -> cast(readGeometry(in), wanted), this::writeGeometry);
    } else if (type == JtsFeature.class || type == TypedFeature.class) {
      binding = new Binding<>(codec.limits, this::readFeature, this::writeFeature);
    } else if (type == JtsFeatureCollection.class) {
      binding =
          new Binding<JtsFeatureCollection<?>>(
              codec.limits,
              this::readCollection,
              (collection, out) ->
                  new CollectionWriter(options, collection::header, out)
                      .write(collection.features().stream()));
    } else if (type == FeatureStream.class) {
      binding = new Binding<>(codec.limits, this::openStream, this::writeStream);
    } else {
      binding = ModelBindings.of(type, codec);
    }
    return (Binding<T>) binding;
  }

  private Geometry readGeometry(JsonInput in) throws IOException {
    return requireNonNull(Importer.lone(readAlone(in, GeoJsonGeometry.class), options).geometry());
  }

  private FeatureHolder<?> readFeature(JsonInput in) throws IOException {
    InputRecord record = readAlone(in, Feature.class);
    return feature(Importer.lone(record, options), record.attachment(), isDeclared(in));
  }

  private InputRecord readAlone(JsonInput in, Class<?> type) throws IOException {
    return Documents.admitAll(Documents.records(in, codec, type), codec, feature -> {});
  }

  /**
   * A crs may follow the features. So a feature's record waits for the end if more than its SRID
   * depends on that, but not otherwise, since holding them all is slow.
   */
  private JtsFeatureCollection<?> readCollection(JsonInput in) throws IOException {
    List<Object> read = new ArrayList<>();
    boolean declared = isDeclared(in);
    boolean allWait = !declared && in.binder() != null;
    InputRecord end =
        Documents.admitAll(
            Documents.records(in, codec, FeatureCollection.class),
            codec,
            record -> {
              Feature feature = (Feature) requireNonNull(record.object());
              read.add(
                  allWait || Importer.dependsOnSystem(feature, options)
                      ? record
                      : feature(
                          Importer.shape(feature, options, record.findings()),
                          record.attachment(),
                          declared));
            });
    FeatureCollection header = (FeatureCollection) requireNonNull(end.object());
    // Where only a type id shows a typed feature, one with null properties is like the others.
    boolean typed =
        allWait && read.stream().anyMatch(record -> ((InputRecord) record).attachment() != null);
    Crs crs = header.crs() == null || header.crs().srid() == Crs.WGS84_SRID ? null : header.crs();
    List<FeatureHolder<?>> features = new ArrayList<>(read.size());
    for (Object item : read) {
      if (item instanceof InputRecord record) {
        Feature own = (Feature) requireNonNull(record.object());
        Feature model = crs == null ? own : header.withFeatures(List.of(own)).features().get(0);
        Shape shape =
            record.convert(codec, () -> Importer.shape(model, options, record.findings()));
        if (shape != null) {
          features.add(
              feature(
                  shape, record.attachment(), declared || (typed && shape.properties().isNull())));
        }
      } else {
        features.add(crs == null ? (FeatureHolder<?>) item : under(crs, (FeatureHolder<?>) item));
      }
    }
    boolean keepsBox =
        crs == null
            || features.stream()
                .anyMatch(feature -> FeatureHolder.Access.shapeOf(feature).geometry() != null);
    // Without a geometry, nothing would say that the box is not in WGS 84.
    return new JtsFeatureCollection<>(
        features,
        header.withCrs(null).withBbox(keepsBox && options.storageSrid == 0 ? header.bbox() : null));
  }

  private FeatureHolder<?> under(Crs crs, FeatureHolder<?> feature) {
    Shape shape = Importer.under(crs, FeatureHolder.Access.shapeOf(feature), options);
    return feature instanceof TypedFeature<?> typed
        ? new TypedFeature<>(shape, typed.properties())
        : new JtsFeature(shape);
  }

  private FeatureStream<?> openStream(JsonInput in) {
    FeatureCursor<FeatureHolder<?>> cursor =
        new FeatureCursor<>(
            in,
            codec,
            (feature, record) ->
                feature(
                    Importer.shape(feature, options, record.findings()),
                    record.attachment(),
                    isDeclared(in)));
    return new FeatureStream<>(cursor.stream(), () -> header(cursor), null);
  }

  private FeatureCollection header(FeatureCursor<?> cursor) {
    try {
      FeatureCollection header = cursor.header();
      return options.storageSrid == 0 ? header : header.withCrs(null).withBbox(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isDeclared(JsonInput in) {
    PropertyBinder binder = in.binder();
    return binder != null && binder.isDeclared();
  }

  private static FeatureHolder<?> feature(Shape shape, @Nullable Object bound, boolean typed) {
    return typed || bound != null ? new TypedFeature<>(shape, bound) : new JtsFeature(shape);
  }

  private void writeGeometry(Geometry geometry, JsonOutput out) throws IOException {
    new ObjectEncoder(out)
        .write(Exporter.export(Shape.of(geometry), options, RecordPlace.ROOT).model(), null);
  }

  private void writeFeature(FeatureHolder<?> feature, JsonOutput out) throws IOException {
    Shape shape = FeatureHolder.Access.shapeOf(feature);
    write(
        feature,
        (Feature) Exporter.export(shape, options, RecordPlace.unnumbered(shape.id())).model(),
        null,
        -1,
        new ObjectEncoder(out));
  }

  private void writeStream(FeatureStream<?> stream, JsonOutput out) throws IOException {
    try (stream) {
      new CollectionWriter(options, stream::collection, out).write(stream.stream());
    }
  }

  static void write(
      FeatureHolder<?> feature,
      Feature model,
      @Nullable Crs context,
      long index,
      ObjectEncoder encoder)
      throws IOException {
    if (!(feature instanceof TypedFeature<?> typed)) {
      encoder.write(model, context);
    } else if (typed.properties() == null) {
      encoder.write(model.withProperties(Members.ofNull()), context);
    } else {
      encoder.write(model, context, typed.properties(), index);
    }
  }
}
