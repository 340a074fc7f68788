package dev.geobridge.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.DecodingContext;
import dev.geobridge.internal.decode.FindingLog;
import dev.geobridge.internal.decode.ObjectDecoder;
import dev.geobridge.internal.decode.PartialObject;
import dev.geobridge.internal.decode.TypeDecoder;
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

/** Cuts one top-level value into records: itself, or a collection's start, features and end. */
final class RecordDecoder {
  private final DecodingContext context;
  private final ObjectDecoder objects;
  private final JsonInput in;
  private final @Nullable ByteWindow window;
  private final ReadingPurpose purpose;

  private Class<?> expected = GeoJsonObject.class;
  private String prefix = "";
  private PartialObject partial = new PartialObject(PartialObject.Slot.ANY);
  private DecodedRecord.Kind reading = DecodedRecord.Kind.NOTE;
  private long features;

  // While a collection is open:
  private @Nullable PartialObject collection;
  private @Nullable FeatureCollection header;
  private String featuresPrefix = "";
  private long element;

  RecordDecoder(DecodingContext context, JsonInput in, ReadingPurpose purpose) {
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

  /** The first record of the value that comes next, whose pointer is {@code prefix}. */
  DecodedRecord first(String prefix, @Nullable LateCrs lateCrs) throws IOException {
    this.prefix = prefix;
    startRecord(DecodedRecord.Kind.OBJECT, new PartialObject(PartialObject.Slot.ANY));
    if (!objects.begin(partial, in)) {
      return endRecord(null);
    }
    if (!objects.readMembers(partial, in)) {
      return endRecord(asExpected(labelled(objects.finish(partial))));
    }
    reading = DecodedRecord.Kind.COLLECTION_START;
    FeatureCollection head = objects.header(partial);
    header = (FeatureCollection) requireNonNull(labelled(head));
    if (header.crs() == null && lateCrs != null && context.settings.sourceCrs() == null) {
      header = header.withCrs(lateCrs.find());
    }
    collection = partial;
    featuresPrefix = prefix + "/features";
    element = 0;
    return endRecord(asExpected(header));
  }

  /** The next feature of the open collection, or its end. */
  DecodedRecord following() throws IOException {
    if (!in.nextElement()) {
      return end();
    }
    startRecord(DecodedRecord.Kind.OBJECT, new PartialObject(PartialObject.Slot.FEATURE));
    if (!objects.begin(partial, in)) {
      return endRecord(null);
    }
    objects.readMembers(partial, in);
    GeoJsonObject object = objects.finish(partial);
    FeatureCollection parent = requireNonNull(header);
    if (object instanceof Feature feature && srid(parent) != Crs.WGS84_SRID) {
      object = parent.withFeatures(List.of(feature)).features().get(0);
    }
    return endRecord(object);
  }

  /** The record that a fault of the text has cut short. The window stays where the fault is. */
  DecodedRecord broken(Finding fault) {
    FindingLog findings = context.takeFindings();
    DecodedRecord record = describe(new DecodedRecord(reading, null, findings));
    if (window == null) {
      findings.refuseAboveAll(fault);
    } else {
      record.text =
          new SourceText(
              window, SourceText.EXCERPT + 4, reading == DecodedRecord.Kind.COLLECTION_END);
      boolean byPointer = fault.rule() == Rule.NOT_GEOJSON;
      findings.refuseAboveAll(
          byPointer ? fault : fault.withLocation(record.text.at(window.markedLength())));
    }
    reading = DecodedRecord.Kind.NOTE;
    return record;
  }

  /** Counts a record as a feature. One that stands alone is counted only if it is one. */
  void count(DecodedRecord record) {
    if (!record.isFeature()) {
      record.featureIndex = features++;
    }
  }

  static Finding findingOf(JsonFault fault, DecodingContext context) {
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

  private DecodedRecord end() throws IOException {
    reading = DecodedRecord.Kind.COLLECTION_END;
    partial = requireNonNull(collection);
    if (window != null) {
      window.mark();
    }
    objects.readMembers(partial, in);
    GeoJsonObject whole = labelled(objects.finish(partial));
    boolean handedOut = purpose != ReadingPurpose.DOCUMENT && element > 0;
    if (handedOut && whole != null && srid(whole) != srid(requireNonNull(header))) {
      context.refuse(
          Finding.of(
              Rule.LATE_CRS,
              "/crs",
              "This crs comes after features that were taken for WGS 84; name the source system beforehand, or read from a file"));
    }
    DecodedRecord record = endRecord(whole);
    collection = null;
    return record;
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

  private void startRecord(DecodedRecord.Kind kind, PartialObject next) throws IOException {
    if (window != null) {
      window.skipSpace();
      window.mark();
    }
    reading = kind;
    partial = next;
  }

  private DecodedRecord endRecord(@Nullable GeoJsonObject object) {
    DecodedRecord record = describe(new DecodedRecord(reading, object, context.takeFindings()));
    if (window != null) {
      record.size = window.markedLength();
      if (purpose == ReadingPurpose.INSPECTION || !record.findings().all().isEmpty()) {
        record.text = new SourceText(window, 0, reading == DecodedRecord.Kind.COLLECTION_END);
      }
      window.release();
    }
    reading = DecodedRecord.Kind.NOTE;
    return record;
  }

  private DecodedRecord describe(DecodedRecord record) {
    boolean inFeatures =
        collection != null
            && (reading == DecodedRecord.Kind.OBJECT || reading == DecodedRecord.Kind.NOTE);
    record.prefix = inFeatures ? featuresPrefix : prefix;
    if (reading == DecodedRecord.Kind.OBJECT
        && (inFeatures || partial.type == GeoJsonType.FEATURE)) {
      record.featureId = partial.id;
      record.element = inFeatures ? element++ : -1;
      record.skippable = inFeatures;
      count(record);
    }
    return record;
  }

  private static int srid(GeoJsonObject object) {
    Crs crs = object.crs();
    return crs == null ? Crs.WGS84_SRID : crs.srid();
  }
}
