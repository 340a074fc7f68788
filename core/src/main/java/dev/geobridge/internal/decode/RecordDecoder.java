package dev.geobridge.internal.decode;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.json.ByteWindow;
import dev.geobridge.internal.json.JsonFault;
import dev.geobridge.internal.json.JsonInput;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonType;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts one top-level value into pieces: itself, or a collection's start, features and end. */
final class RecordDecoder {
  private final Context context;
  private final ObjectDecoder objects;
  private final JsonInput in;
  private final @Nullable ByteWindow window;
  private final Purpose purpose;

  private Class<?> expected = GeoJsonObject.class;
  private String prefix = "";
  private Draft draft = new Draft(Draft.Slot.ANY);
  private Piece.Kind reading = Piece.Kind.NOTE;
  private long features;

  // While a collection is open:
  private @Nullable Draft collection;
  private @Nullable FeatureCollection header;
  private String featuresPrefix = "";
  private long element;

  RecordDecoder(Context context, JsonInput in, Purpose purpose) {
    this.context = context;
    this.in = in;
    this.purpose = purpose;
    objects = new ObjectDecoder(context);
    window = in instanceof ByteWindow bytes ? bytes : null;
  }

  /** Refuses a top-level object that is not of this type. */
  void expect(Class<?> type) {
    expected = type;
  }

  boolean isInCollection() {
    return collection != null;
  }

  /** The first piece of the value that comes next, whose pointer is {@code prefix}. */
  Piece first(String prefix, @Nullable LateCrs lateCrs) throws IOException {
    this.prefix = prefix;
    startPiece(Piece.Kind.OBJECT, new Draft(Draft.Slot.ANY));
    if (!objects.begin(draft, in)) {
      return endPiece(null);
    }
    if (!objects.readMembers(draft, in)) {
      return endPiece(asExpected(labelled(objects.finish(draft))));
    }
    reading = Piece.Kind.COLLECTION_START;
    FeatureCollection head = objects.header(draft);
    header = (FeatureCollection) requireNonNull(labelled(head));
    if (header.crs() == null && lateCrs != null && context.settings.sourceCrs() == null) {
      header = header.withCrs(lateCrs.find());
    }
    collection = draft;
    featuresPrefix = prefix + "/features";
    element = 0;
    return endPiece(asExpected(header));
  }

  /** The next feature of the open collection, or its end. */
  Piece following() throws IOException {
    if (!in.nextElement()) {
      return end();
    }
    startPiece(Piece.Kind.OBJECT, new Draft(Draft.Slot.FEATURE));
    if (!objects.begin(draft, in)) {
      return endPiece(null);
    }
    objects.readMembers(draft, in);
    GeoJsonObject object = objects.finish(draft);
    FeatureCollection parent = requireNonNull(header);
    if (object instanceof Feature feature && srid(parent) != Crs.WGS84_SRID) {
      object = parent.withFeatures(List.of(feature)).features().get(0);
    }
    return endPiece(object);
  }

  /** The piece that a fault of the text has cut short. The window stays where the fault is. */
  Piece broken(Finding fault) {
    FindingLog findings = context.takeFindings();
    Piece piece = describe(new Piece(reading, null, findings));
    if (window == null) {
      findings.refuseAboveAll(fault);
    } else {
      piece.text =
          new SourceText(window, SourceText.EXCERPT + 4, reading == Piece.Kind.COLLECTION_END);
      boolean byPointer = fault.rule() == Rule.NOT_GEOJSON;
      findings.refuseAboveAll(
          byPointer ? fault : fault.withLocation(piece.text.at(window.markedLength())));
    }
    reading = Piece.Kind.NOTE;
    return piece;
  }

  /** Counts a record as a feature. One that stands alone is counted only if it is one. */
  void count(Piece piece) {
    if (!piece.isFeature()) {
      piece.featureIndex = features++;
    }
  }

  static Finding findingOf(JsonFault fault, Context context) {
    Rule rule =
        switch (fault.kind()) {
          case SYNTAX -> Rule.JSON_SYNTAX;
          case ENCODING -> Rule.BAD_ENCODING;
          case NESTING -> Rule.NESTING_LIMIT;
          case NUMBER_LENGTH -> Rule.NUMBER_LIMIT;
          case SIZE -> Rule.SIZE_LIMIT;
        };
    return context.here(rule, requireNonNull(fault.getMessage()));
  }

  private Piece end() throws IOException {
    reading = Piece.Kind.COLLECTION_END;
    draft = requireNonNull(collection);
    if (window != null) {
      window.mark();
    }
    objects.readMembers(draft, in);
    GeoJsonObject whole = labelled(objects.finish(draft));
    boolean handedOut = purpose != Purpose.DOCUMENT && element > 0;
    if (handedOut && whole != null && srid(whole) != srid(requireNonNull(header))) {
      context.refuse(
          Finding.of(
              Rule.LATE_CRS,
              "/crs",
              "This crs comes after features that were taken for WGS 84; name the source system beforehand, or read from a file"));
    }
    Piece piece = endPiece(whole);
    collection = null;
    return piece;
  }

  private @Nullable GeoJsonObject asExpected(@Nullable GeoJsonObject object) {
    if (object != null && !expected.isInstance(object)) {
      context.refuse(
          Finding.of(Rule.UNEXPECTED_TYPE, "/type", TypeDecoder.mismatch(expected, object.type())));
    }
    return object;
  }

  /** A top-level object in the system that the caller named. */
  private @Nullable GeoJsonObject labelled(@Nullable GeoJsonObject object) {
    Crs named = context.settings.sourceCrs();
    return object == null || named == null || named.srid() == Crs.WGS84_SRID
        ? object
        : object.withCrs(named);
  }

  private void startPiece(Piece.Kind kind, Draft next) throws IOException {
    if (window != null) {
      window.skipSpace();
      window.mark();
    }
    reading = kind;
    draft = next;
  }

  private Piece endPiece(@Nullable GeoJsonObject object) {
    Piece piece = describe(new Piece(reading, object, context.takeFindings()));
    if (window != null) {
      piece.size = window.markedLength();
      if (purpose == Purpose.INSPECTION || !piece.findings().all().isEmpty()) {
        piece.text = new SourceText(window, 0, reading == Piece.Kind.COLLECTION_END);
      }
      window.release();
    }
    reading = Piece.Kind.NOTE;
    return piece;
  }

  private Piece describe(Piece piece) {
    boolean inFeatures =
        collection != null && (reading == Piece.Kind.OBJECT || reading == Piece.Kind.NOTE);
    piece.prefix = inFeatures ? featuresPrefix : prefix;
    if (reading == Piece.Kind.OBJECT && (inFeatures || draft.type == GeoJsonType.FEATURE)) {
      piece.featureId = draft.id;
      piece.element = inFeatures ? element++ : -1;
      piece.skippable = inFeatures;
      count(piece);
    }
    return piece;
  }

  private static int srid(GeoJsonObject object) {
    Crs crs = object.crs();
    return crs == null ? Crs.WGS84_SRID : crs.srid();
  }
}
