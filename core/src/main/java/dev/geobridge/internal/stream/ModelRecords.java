package dev.geobridge.internal.stream;

import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.FindingLog;
import dev.geobridge.internal.decode.MemberChecks;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object in memory as the records that its text would give, without any text. */
@SuppressWarnings("ReferenceEquality") // What needs no new label stays the same object.
public final class ModelRecords implements RecordSource {
  private final GeoJsonObject root;
  private final CodecSettings settings;

  /** Which record comes next. A collection's start is 0, and its features follow. */
  private int next;

  public ModelRecords(GeoJsonObject root, CodecSettings settings) {
    this.root = root;
    this.settings = settings;
  }

  @Override
  public @Nullable DecodedRecord next() {
    int index = next++;
    if (!(root instanceof FeatureCollection collection)) {
      return index == 0 ? object(root, null, -1) : null;
    }
    List<Feature> features = collection.features();
    if (index == 0 || index == features.size() + 1) {
      FindingLog findings = new FindingLog();
      GeoJsonObject members = asRead(collection.withFeatures(List.of()), null, "", findings);
      return index == 0
          ? DecodedRecord.of(
              DecodedRecord.Kind.COLLECTION_START, inSourceCrs(members), findings, RecordPlace.ROOT)
          : DecodedRecord.of(
              DecodedRecord.Kind.COLLECTION_END,
              inSourceCrs(members),
              new FindingLog(),
              RecordPlace.ROOT);
    }
    return index > features.size() ? null : object(features.get(index - 1), root.crs(), index - 1);
  }

  private DecodedRecord object(GeoJsonObject source, @Nullable Crs context, int element) {
    FindingLog findings = new FindingLog();
    GeoJsonObject object = asRead(source, context, "", findings);
    Crs named = settings.sourceCrs();
    if (element < 0) {
      object = inSourceCrs(object);
    } else if (named != null && !object.declaresCrs()) {
      object = adopted((Feature) object, context, named);
    }
    RecordPlace place =
        object instanceof Feature feature
            ? new RecordPlace(
                element < 0 ? "" : "/features", element, Math.max(0, element), feature.id())
            : RecordPlace.ROOT;
    return DecodedRecord.of(DecodedRecord.Kind.OBJECT, object, findings, place);
  }

  /** Checks the members at every level, and gives each crs that would be written its meaning. */
  private GeoJsonObject asRead(
      GeoJsonObject source, @Nullable Crs context, String pointer, FindingLog findings) {
    Crs crs = source.crs();
    boolean written = crs != null && (source.declaresCrs() || !crs.equals(context));
    GeoJsonObject object = written && !source.declaresCrs() ? source.withCrs(crs) : source;
    MemberChecks.checkLeading(object, settings, pointer, findings);
    object = withChildrenAsRead(object, crs == null ? context : crs, pointer, findings);
    MemberChecks.checkTrailing(object, settings, pointer, findings);
    return written && settings.sourceCrs() != null ? object.withCrs(settings.sourceCrs()) : object;
  }

  private GeoJsonObject withChildrenAsRead(
      GeoJsonObject object, @Nullable Crs context, String pointer, FindingLog findings) {
    if (object instanceof Feature feature && feature.geometry() != null) {
      GeoJsonObject geometry = asRead(feature.geometry(), context, "/geometry", findings);
      if (geometry != feature.geometry()) {
        return feature.withGeometry((GeoJsonGeometry) geometry).withBbox(feature.bbox());
      }
    } else if (object instanceof GeoJsonGeometryCollection collection) {
      List<GeoJsonGeometry> members = new ArrayList<>();
      boolean same = true;
      for (GeoJsonGeometry member : collection.geometries()) {
        GeoJsonObject read =
            asRead(member, context, pointer + "/geometries/" + members.size(), findings);
        members.add((GeoJsonGeometry) read);
        same &= read == member;
      }
      if (!same) {
        return GeoJsonGeometryCollection.of(members)
            .withForeignMembers(object.foreignMembers())
            .withBbox(object.bbox())
            .withCrs(object.declaresCrs() ? object.crs() : null);
      }
    }
    return object;
  }

  private GeoJsonObject inSourceCrs(GeoJsonObject object) {
    Crs named = settings.sourceCrs();
    return named == null || named.srid() == Crs.WGS84_SRID ? object : object.withCrs(named);
  }

  /** The feature of a collection whose crs is replaced. */
  private static Feature adopted(Feature feature, @Nullable Crs old, Crs named) {
    return FeatureCollection.of(List.of(feature)).withCrs(old).withCrs(named).features().get(0);
  }
}
