package dev.geobridge.jts.internal.convert;

import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.internal.spi.CodecView;
import dev.geobridge.internal.spi.Findings;
import dev.geobridge.jts.internal.geometry.Degrees;
import dev.geobridge.jts.internal.geometry.Parts;
import dev.geobridge.jts.internal.reproject.Reprojector;
import dev.geobridge.jts.internal.reproject.SourceSystem;
import dev.geobridge.jts.internal.topology.Direction;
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
@SuppressWarnings("ReferenceEquality")
public final class Exporter implements Serializable {
  public static final Exporter STANDARD =
      new Exporter(CodecView.STANDARD, Direction.COUNTERCLOCKWISE, false, null);

  /** A feature, with its geometry in the system that it is written in. */
  public record Exported(Feature model, @Nullable Geometry placed, boolean reprojected) {}

  private final CodecView codec;
  private final Direction shellDirection;
  private final boolean addsBbox;
  private final @Nullable Reprojection reprojection;

  private Exporter(
      CodecView codec,
      Direction shellDirection,
      boolean addsBbox,
      @Nullable Reprojection reprojection) {
    this.codec = codec;
    this.shellDirection = shellDirection;
    this.addsBbox = addsBbox;
    this.reprojection = reprojection;
  }

  public Exporter withCodec(CodecView changed) {
    return new Exporter(changed, shellDirection, addsBbox, reprojection);
  }

  public Exporter withShells(Direction changed) {
    return new Exporter(codec, changed, addsBbox, reprojection);
  }

  public Exporter withBbox() {
    return new Exporter(codec, shellDirection, true, reprojection);
  }

  public Exporter withReprojection(Reprojection changed) {
    return new Exporter(codec, shellDirection, addsBbox, changed);
  }

  public boolean addsBbox() {
    return addsBbox;
  }

  public GeoJsonGeometry geometry(Geometry geometry) {
    Findings findings = new Findings();
    Crs unnamed = UnnamedSystemFactory.crsOf(geometry, null);
    Geometry placed = inOutputSystem(geometry, unnamed, "", findings);
    GeoJsonGeometry model = ToModel.convert(placed, shellDirection, "", findings);
    checkDegrees(placed, "", findings);
    settle(findings, -1, null);
    Crs crs = label(placed, unnamed);
    model = crs == null ? model : model.withCrs(crs);
    return addsBbox ? model.withBbox(extent(placed).toBoundingBox()) : model;
  }

  /** The feature at this index of its output, or at -1 if it stands alone. */
  public Exported feature(FeatureContent feature, long index) {
    Geometry geometry = feature.geometry();
    Feature members = feature.members();
    if (geometry == null) {
      return new Exported(members, null, false);
    }
    Findings findings = new Findings();
    Crs unnamed = UnnamedSystemFactory.crsOf(geometry, feature.unnamedCrs());
    Geometry placed = geometry;
    try {
      placed = inOutputSystem(geometry, unnamed, "/geometry", findings);
    } catch (GeoJsonException e) {
      findings.refuse(e.finding());
    }
    GeoJsonGeometry shape = ToModel.convert(placed, shellDirection, "/geometry", findings);
    checkDegrees(placed, "/geometry", findings);
    settle(findings, index, members.id());
    boolean moved = placed != geometry;
    Feature model =
        members.withGeometry(
            GeometryMembers.addTo(
                shape,
                moved
                    ? GeometryMembers.of(feature.geometryMembers(), false)
                    : feature.geometryMembers()));
    model = moved || members.bbox() == null ? model : model.withBbox(members.bbox());
    Crs crs = label(placed, unnamed);
    model = crs == null ? model : model.withCrs(crs);
    return new Exported(
        addsBbox
            ? model.withBbox(Heights.kept(extent(placed).toBoundingBox(), members.bbox()))
            : model,
        placed,
        moved);
  }

  /** In 2008 a bbox had its lowest values first, and so never crossed the antimeridian. */
  public Extent extent(Geometry placed) {
    return codec.judgesByRfc() ? Extent.of(placed) : Extent.plain(placed);
  }

  private Geometry inOutputSystem(
      Geometry geometry, @Nullable Crs unnamed, String pointer, Findings findings) {
    int srid = geometry.getSRID();
    Reprojector.requireOneSystem(geometry, pointer);
    Crs ofMember = UnnamedSystemFactory.crsOfMember(geometry);
    if (ofMember != null) {
      throw Reprojector.unknown(ofMember, pointer);
    }
    if (srid <= 0 && unnamed != null && !unnamed.isUnspecified() && codec.judgesByRfc()) {
      throw Reprojector.unknown(unnamed, pointer);
    }
    boolean namesCrs = !codec.judgesByRfc() && reprojection == null;
    return !Reprojector.isNeeded(srid) || namesCrs
        ? geometry
        : Reprojector.toWgs84(
                geometry, srid, reprojection, pointer, findings, codec.limits().crossings())
            .geometry();
  }

  private @Nullable Crs label(Geometry placed, @Nullable Crs unnamed) {
    if (codec.judgesByRfc() || placed.getSRID() == Crs.WGS84_SRID) {
      return null;
    }
    return placed.getSRID() > 0 ? SourceSystem.crs(placed.getSRID()) : unnamed;
  }

  /** SRID 0 is often projected data that nobody labelled; a listener is told if it looks so. */
  private void checkDegrees(Geometry placed, String pointer, Findings findings) {
    if (codec.hasListener() && codec.judgesByRfc()) {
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
      codec.tell(finding.withFeature(index, id));
    }
  }
}
