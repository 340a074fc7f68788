package dev.geobridge.jts;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Rule;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.jts.internal.convert.Reprojector;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.geom.Parts;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The way out of JTS: the reference system, then winding, then the bbox. */
record Exporter(
    CodecSettings settings,
    int shellDirection,
    boolean addsBbox,
    @Nullable Reprojection reprojection)
    implements Serializable {

  /** A model object, with what it covers if boxes are asked for. */
  record Exported<T>(T model, Extent extent) {}

  GeoJsonGeometry geometry(Geometry geometry) {
    Findings findings = new Findings();
    Geometry placed = inOutputSystem(geometry, null, "");
    GeoJsonGeometry model = ToModel.convert(placed, shellDirection, "", findings);
    settle(findings, -1, null);
    Crs crs = label(placed, null);
    model = crs == null ? model : model.withCrs(crs);
    return addsBbox ? model.withBbox(extent(placed).toBoundingBox()) : model;
  }

  /** The feature at this index of its output, or at -1 if it stands alone. */
  @SuppressWarnings("ReferenceEquality")
  Exported<Feature> feature(JtsFeature feature, long index) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      return new Exported<>(feature.rest, Extent.empty());
    }
    Findings findings = new Findings();
    Geometry placed = geometry;
    try {
      placed = inOutputSystem(geometry, feature.unnamedCrs, "/geometry");
    } catch (GeoJsonException e) {
      findings.refuse(e.finding());
    }
    GeoJsonGeometry shape = ToModel.convert(placed, shellDirection, "/geometry", findings);
    settle(findings, index, feature.id());
    JtsFeature source = placed == geometry ? feature : feature.withGeometry(placed);
    Feature model = source.rest.withGeometry(source.extras.addTo(shape));
    Crs crs = label(placed, feature.unnamedCrs);
    model = crs == null ? model : model.withCrs(crs);
    if (!addsBbox) {
      return new Exported<>(model, Extent.empty());
    }
    Extent extent = extent(placed);
    return new Exported<>(model.withBbox(extent.toBoundingBox()), extent);
  }

  /** Whether coordinates that are not in WGS 84 are written as they are, under a crs. */
  boolean namesCrs() {
    return !settings.judgesByRfc() && reprojection == null;
  }

  /** In 2008 a bbox had its lowest values first, and so never crossed the antimeridian. */
  private Extent extent(Geometry geometry) {
    return settings.judgesByRfc() ? Extent.of(geometry) : Extent.plain(geometry);
  }

  private Geometry inOutputSystem(Geometry geometry, @Nullable Crs unnamed, String pointer) {
    int srid = geometry.getSRID();
    if (Parts.isMixedCollection(geometry)) {
      requireOneSystem(geometry, srid, pointer);
    }
    if (srid <= 0 && unnamed != null && !unnamed.isUnspecified() && settings.judgesByRfc()) {
      throw Reprojector.unknown(unnamed, pointer);
    }
    return srid <= 0 || srid == Crs.WGS84_SRID || namesCrs()
        ? geometry
        : Reprojector.toWgs84(geometry, srid, reprojection, pointer);
  }

  /**
   * {@code setSRID} does not reach the parts, so only two systems other than the factory's clash.
   */
  private static void requireOneSystem(Geometry collection, int srid, String pointer) {
    Parts.mapMembers(
        collection,
        pointer,
        (member, place) -> {
          int own = member.getSRID();
          boolean relabelled = own == collection.getFactory().getSRID();
          if (own > 0 && own != (srid <= 0 ? Crs.WGS84_SRID : srid) && !relabelled) {
            throw new GeoJsonException(
                Finding.of(
                    Rule.UNSUPPORTED_CRS,
                    place,
                    "This member has SRID "
                        + own
                        + " in a collection of SRID "
                        + srid
                        + "; bring them into one system"));
          }
          return member;
        });
  }

  private @Nullable Crs label(Geometry placed, @Nullable Crs unnamed) {
    if (settings.judgesByRfc() || placed.getSRID() == Crs.WGS84_SRID) {
      return null;
    }
    return placed.getSRID() > 0 ? Crs.epsg(placed.getSRID()) : unnamed;
  }

  private void settle(Findings findings, long index, @Nullable FeatureId id) {
    if (findings.isRefused()) {
      throw new GeoJsonException(findings.all().get(findings.refusal()).withFeature(index, id));
    }
    for (Finding finding : findings.all()) {
      settings.tell(finding.withFeature(index, id));
    }
  }
}
