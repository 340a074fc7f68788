package dev.geobridge.jts;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.jts.internal.convert.Reprojector;
import dev.geobridge.jts.internal.convert.ToModel;
import dev.geobridge.jts.internal.geom.Degrees;
import dev.geobridge.jts.internal.geom.Parts;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.ops.Reprojection;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The way out of JTS: the reference system, then winding, then the bbox. */
record Exporter(
    CodecSettings settings,
    int shellDirection,
    boolean addsBbox,
    @Nullable Reprojection reprojection)
    implements Serializable {

  /** A feature, with what it covers if that was asked for. */
  record Exported(Feature model, Extent extent) {}

  GeoJsonGeometry geometry(Geometry geometry) {
    Findings findings = new Findings();
    Geometry placed = inOutputSystem(geometry, null, "");
    GeoJsonGeometry model = ToModel.convert(placed, shellDirection, "", findings);
    checkDegrees(placed, "", findings);
    settle(findings, -1, null);
    Crs crs = label(placed, null);
    model = crs == null ? model : model.withCrs(crs);
    return addsBbox ? model.withBbox(extent(placed).toBoundingBox()) : model;
  }

  /** The feature at this index of its output, or at -1 if it stands alone. */
  @SuppressWarnings("ReferenceEquality")
  Exported feature(JtsFeature feature, long index, boolean measured) {
    Geometry geometry = feature.geometry();
    if (geometry == null) {
      return new Exported(feature.rest, Extent.empty());
    }
    Findings findings = new Findings();
    Geometry placed = geometry;
    try {
      placed = inOutputSystem(geometry, feature.unnamedCrs, "/geometry");
    } catch (GeoJsonException e) {
      findings.refuse(e.finding());
    }
    GeoJsonGeometry shape = ToModel.convert(placed, shellDirection, "/geometry", findings);
    checkDegrees(placed, "/geometry", findings);
    settle(findings, index, feature.id());
    boolean moved = placed != geometry;
    Feature model =
        feature.rest.withGeometry(
            (moved ? feature.extras.withoutBoxes() : feature.extras).addTo(shape));
    model = moved || feature.bbox() == null ? model : model.withBbox(feature.bbox());
    Crs crs = label(placed, feature.unnamedCrs);
    model = crs == null ? model : model.withCrs(crs);
    Extent extent = addsBbox || measured ? extent(placed) : Extent.empty();
    return new Exported(addsBbox ? model.withBbox(extent.toBoundingBox()) : model, extent);
  }

  /** Whether coordinates that are not in WGS 84 are written as they are, under a crs. */
  private boolean namesCrs() {
    return !settings.judgesByRfc() && reprojection == null;
  }

  /** In 2008 a bbox had its lowest values first, and so never crossed the antimeridian. */
  private Extent extent(Geometry geometry) {
    return settings.judgesByRfc() ? Extent.of(geometry) : Extent.plain(geometry);
  }

  private Geometry inOutputSystem(Geometry geometry, @Nullable Crs unnamed, String pointer) {
    int srid = geometry.getSRID();
    Reprojector.requireOneSystem(geometry, pointer);
    if (srid <= 0 && unnamed != null && !unnamed.isUnspecified() && settings.judgesByRfc()) {
      throw Reprojector.unknown(unnamed, pointer);
    }
    return !Reprojector.isNeeded(srid) || namesCrs()
        ? geometry
        : Reprojector.toWgs84(geometry, srid, reprojection, pointer);
  }

  private @Nullable Crs label(Geometry placed, @Nullable Crs unnamed) {
    if (settings.judgesByRfc() || placed.getSRID() == Crs.WGS84_SRID) {
      return null;
    }
    return placed.getSRID() > 0 ? Crs.epsg(placed.getSRID()) : unnamed;
  }

  /** SRID 0 is often projected data that nobody labelled; a listener is told if it looks so. */
  private void checkDegrees(Geometry placed, String pointer, Findings findings) {
    if (settings.listener() != null && settings.judgesByRfc()) {
      Parts.chains(placed, pointer).stream()
          .map(Degrees::fault)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(findings::add);
    }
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
