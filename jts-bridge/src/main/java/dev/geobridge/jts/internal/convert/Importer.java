package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.antimeridian.CoordinateSpace;
import dev.geobridge.jts.internal.antimeridian.Cutter;
import dev.geobridge.jts.internal.antimeridian.LongEdges;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.LocatedVertices;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.reproject.SourceSystem;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The way into JTS: conversion, then cutting and promotion if they are asked for. */
@SuppressWarnings("ReferenceEquality")
public final class Importer implements Serializable {
  public static final Importer STANDARD =
      new Importer(ToJts.STANDARD, CodecView.STANDARD, null, false);

  private final ToJts converter;
  private final CodecView codec;

  /** How to cut, or null for not at all. */
  private final @Nullable CoordinateSpace cutting;

  private final boolean promotes;

  private Importer(
      ToJts converter, CodecView codec, @Nullable CoordinateSpace cutting, boolean promotes) {
    this.converter = converter;
    this.codec = codec;
    this.cutting = cutting;
    this.promotes = promotes;
  }

  public Importer withFactory(GeometryFactory factory) {
    return new Importer(new ToJts(factory), codec, cutting, promotes);
  }

  public Importer withCodec(CodecView changed) {
    return new Importer(converter, changed, cutting, promotes);
  }

  public Importer cutting(CoordinateSpace space) {
    return new Importer(converter, codec, space, promotes);
  }

  public Importer promoting() {
    return new Importer(converter, codec, cutting, true);
  }

  public GeometryFactory factory() {
    return converter.factory();
  }

  public Geometry geometry(GeoJsonGeometry source) {
    return geometry(source, null);
  }

  public FeatureContent feature(Feature source) {
    GeoJsonGeometry geometry = source.geometry();
    Feature members = source.withGeometry(null);
    // Without a geometry, nothing would say that the box is not in WGS 84.
    boolean keepsBox =
        geometry != null || members.crs() == null || members.crs().srid() == Crs.WGS84_SRID;
    members = source.bbox() != null && keepsBox ? members.withBbox(source.bbox()) : members;
    Crs crs = geometry == null ? null : geometry.crs();
    return new FeatureContent(
        members.crs() == null ? members : members.withCrs(null),
        geometry == null ? null : geometry(geometry, source),
        GeometryMembers.of(geometry, true),
        crs != null && crs.srid() == 0 ? crs : null);
  }

  private Geometry geometry(GeoJsonGeometry source, @Nullable Feature owner) {
    Geometry geometry = converter.convert(source);
    if ((cutting != null || codec.hasListener())
        && Degrees.isGeographic(SourceSystem.of(geometry, source.crs()))) {
      geometry = onGlobe(geometry, source, owner);
    }
    return promotes ? Parts.promoted(geometry) : geometry;
  }

  private Geometry onGlobe(Geometry geometry, GeoJsonGeometry source, @Nullable Feature owner) {
    String pointer = owner == null ? "" : "/geometry";
    FeatureId id = owner == null ? null : owner.id();
    Findings findings = new Findings();
    Geometry result = geometry;
    if (cutting == null) {
      warnOfLongEdges(Parts.chains(geometry, pointer), findings);
    } else {
      BoundingBox box = source.bbox() != null || owner == null ? source.bbox() : owner.bbox();
      try {
        result =
            new Cutter(
                    cutting.longEdges(box), Cutter.Faults.KEPT, pointer, codec.limits().crossings())
                .cutWithWarnings(geometry, pointer, findings);
      } catch (GeoJsonException e) {
        throw new GeoJsonException(e.finding().withFeature(-1, id));
      }
      if (result != geometry) {
        findings.add(Rule.ANTIMERIDIAN_CUT, pointer, "Cut or wrapped at the antimeridian");
      }
    }
    findings.all().forEach(finding -> codec.tell(finding.withFeature(-1, id)));
    return result;
  }

  /** JTS reads every edge literally, whatever a bbox says. */
  private static void warnOfLongEdges(List<LocatedVertices> chains, Findings findings) {
    LongEdges literal = CoordinateSpace.STANDARD.longEdges(null);
    for (LocatedVertices chain : chains) {
      Finding warning = literal.warning(chain);
      if (warning != null && Degrees.fault(chain) == null) {
        findings.add(warning);
      }
    }
  }
}
