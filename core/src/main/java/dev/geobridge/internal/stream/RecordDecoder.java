package dev.geobridge.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.DecodingContext;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.decode.ObjectDecoder;
import dev.geobridge.internal.decode.PartialObject;
import dev.geobridge.internal.json.ByteWindow;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts one top-level value into records: itself, or a collection's start, features and end. */
final class RecordDecoder {
  /** A collection whose start has been handed out, and whose end has not. */
  private static final class OpenCollection {
    final FeatureCollection header;
    final String featuresPointer;

    /** The members so far, or null if the header has them all and there is no array of features. */
    final @Nullable PartialObject members;

    long elements;

    OpenCollection(FeatureCollection header, String pointer, @Nullable PartialObject members) {
      this.header = header;
      this.members = members;
      featuresPointer = pointer + "/features";
    }
  }

  /** The record being read. */
  private record Unfinished(InputRecord.Kind kind, @Nullable PartialObject object) {}

  private static final Unfinished START = new Unfinished(InputRecord.Kind.COLLECTION_START, null);
  private static final Unfinished END = new Unfinished(InputRecord.Kind.COLLECTION_END, null);

  private final DecodingContext context;
  private final ObjectDecoder objects;
  private final JsonInput in;
  private final @Nullable ByteWindow window;
  private final ReadingPurpose purpose;
  private final Class<?> expected;

  /** Null between records. */
  private @Nullable Unfinished reading;

  private String pointer = "";

  private @Nullable OpenCollection collection;
  private long features;

  /** A decoder that refuses a top-level object that is not of the expected type. */
  RecordDecoder(DecodingContext context, JsonInput in, ReadingPurpose purpose, Class<?> expected) {
    this.context = context;
    this.in = in;
    this.purpose = purpose;
    this.expected = expected;
    objects = new ObjectDecoder(context);
    window = in instanceof ByteWindow bytes ? bytes : null;
  }

  boolean isInCollection() {
    return collection != null;
  }

  /** The first record of the value that comes next, which has this pointer. */
  InputRecord first(String pointer, @Nullable LateCrs lateCrs) throws IOException {
    this.pointer = pointer;
    PartialObject top = startObject(PartialObject.Slot.ANY);
    top.binder = expected == Feature.class ? in.binder() : null;
    if (!objects.begin(top, in)) {
      return endRecord(null);
    }
    if (!objects.readMembers(top, in)) {
      GeoJsonObject whole = labelled(objects.finish(top));
      return whole instanceof FeatureCollection header && !context.isRefused()
          ? open(header, null)
          : endRecord(asExpected(whole));
    }
    reading = START;
    FeatureCollection header = (FeatureCollection) requireNonNull(labelled(objects.header(top)));
    if (header.crs() == null && lateCrs != null && context.settings.sourceCrs == null) {
      header = header.withCrs(lateCrs.find());
    }
    return open(header, top);
  }

  /** The next feature of the open collection, or its end. */
  InputRecord following() throws IOException {
    OpenCollection open = requireNonNull(collection);
    if (open.members == null || !in.nextElement()) {
      return end(open);
    }
    PartialObject element = startObject(PartialObject.Slot.FEATURE);
    element.binder = in.binder();
    element.element = open.elements;
    if (!objects.begin(element, in)) {
      return endRecord(null);
    }
    objects.readMembers(element, in);
    GeoJsonObject object = objects.finish(element);
    if (object instanceof Feature feature && srid(open.header) != Crs.WGS84_SRID) {
      object = open.header.withFeatures(List.of(feature)).features().get(0);
    }
    return endRecord(object);
  }

  /** The record that a fault of the text has cut short. The window stays where the fault is. */
  InputRecord broken(Finding fault) {
    Findings findings = context.takeFindings();
    SourceText text = window == null ? null : text(window, SourceText.EXCERPT + 4);
    findings.refuseAboveAll(
        window == null || text == null || fault.rule() == Rule.NOT_GEOJSON
            ? fault
            : fault.withLocation(text.at(window.markedLength())));
    InputRecord record = new InputRecord(kind(), null, findings, place(), text, 0, false);
    reading = null;
    return record;
  }

  /** The record as one of many, which counts as a feature whatever it holds and can be skipped. */
  InputRecord amongOthers(InputRecord record) {
    return record.skippable(
        record.isFeature() ? record.place() : new RecordPlace(pointer, -1, features++, null));
  }

  private InputRecord open(FeatureCollection header, @Nullable PartialObject members) {
    reading = START;
    collection = new OpenCollection(header, pointer, members);
    return endRecord(asExpected(header));
  }

  private InputRecord end(OpenCollection open) throws IOException {
    reading = END;
    in.mark();
    GeoJsonObject whole = open.header;
    if (open.members != null) {
      objects.readMembers(open.members, in);
      whole = labelled(objects.finish(open.members));
    }
    boolean handedOut = purpose != ReadingPurpose.DOCUMENT && open.elements > 0;
    if (handedOut && whole != null && srid(whole) != srid(open.header)) {
      context.refuse(
          Cure.NAME_SOURCE_SYSTEM.addTo(
              Finding.of(
                  Rule.LATE_CRS,
                  "/crs",
                  "This crs comes after features that were taken for WGS 84; name the source system, or put the crs before the features")));
    }
    collection = null;
    return endRecord(whole);
  }

  private @Nullable GeoJsonObject asExpected(@Nullable GeoJsonObject object) {
    if (object != null && !expected.isInstance(object)) {
      context.refuse(Finding.of(Rule.UNEXPECTED_TYPE, "/type", mismatch(object.type())));
    }
    return object;
  }

  private String mismatch(GeoJsonType found) {
    String name =
        expected == GeoJsonGeometry.class
            ? "geometry"
            : expected.getSimpleName().replace("GeoJson", "");
    String cure;
    if (expected == FeatureCollection.class || (expected == Feature.class && found.isGeometry())) {
      cure = "wrap it in one";
    } else if (found == GeoJsonType.FEATURE) {
      cure = "give only its geometry";
    } else {
      cure = "give one " + name;
    }
    return "Expected a " + name + ", found a " + found + "; " + cure + ", or read it as what it is";
  }

  /** A top-level object in the system that the caller named. */
  private @Nullable GeoJsonObject labelled(@Nullable GeoJsonObject object) {
    Crs named = context.settings.sourceCrs;
    return object == null || named == null || named.srid() == Crs.WGS84_SRID
        ? object
        : object.withCrs(named);
  }

  private PartialObject startObject(PartialObject.Slot slot) throws IOException {
    if (window != null) {
      window.skipSpace();
    }
    in.mark();
    PartialObject partial = new PartialObject(slot);
    reading = new Unfinished(InputRecord.Kind.OBJECT, partial);
    return partial;
  }

  private InputRecord endRecord(@Nullable GeoJsonObject object) {
    Findings findings = context.takeFindings();
    SourceText text = null;
    int size = 0;
    if (window != null) {
      size = window.markedLength();
      if (purpose == ReadingPurpose.INSPECTION
          || context.settings.keepsText
          || !findings.all().isEmpty()) {
        text = text(window, 0);
      }
      window.release();
    }
    RecordPlace place = place();
    InputRecord record =
        new InputRecord(kind(), object, findings, place, text, size, place.element() >= 0);
    record.attach(reading == null || reading.object() == null ? null : reading.object().bound);
    reading = null;
    return record;
  }

  private InputRecord.Kind kind() {
    return reading == null ? InputRecord.Kind.NOTE : reading.kind();
  }

  private SourceText text(ByteWindow marked, int more) {
    return new SourceText(marked, more, kind() == InputRecord.Kind.COLLECTION_END);
  }

  /** The place of the record being read, which is counted if it is a feature. */
  private RecordPlace place() {
    PartialObject partial = reading == null ? null : reading.object();
    if (partial != null) {
      if (collection != null) {
        return new RecordPlace(
            collection.featuresPointer, collection.elements++, features++, partial.id());
      }
      if (partial.isFeature()) {
        return new RecordPlace(pointer, -1, features++, partial.id());
      }
    }
    if (reading == null && collection != null) {
      return RecordPlace.of(collection.featuresPointer);
    }
    return pointer.isEmpty() ? RecordPlace.ROOT : RecordPlace.of(pointer);
  }

  private static int srid(GeoJsonObject object) {
    Crs crs = object.crs();
    return crs == null ? Crs.WGS84_SRID : crs.srid();
  }
}
