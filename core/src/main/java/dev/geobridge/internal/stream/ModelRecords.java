package dev.geobridge.internal.stream;

import dev.geobridge.internal.decode.CodecSettings;
import dev.geobridge.internal.decode.Findings;
import dev.geobridge.internal.decode.MemberChecks;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
  public @Nullable InputRecord next() {
    int index = next++;
    if (!(root instanceof FeatureCollection collection)) {
      return index == 0 ? object(root, null, -1) : null;
    }
    List<Feature> features = collection.features();
    if (index == 0 || index == features.size() + 1) {
      Findings findings = new Findings();
      GeoJsonObject header =
          inSourceCrs(asRead(collection.withFeatures(List.of()), null, "", findings));
      return index == 0
          ? InputRecord.of(InputRecord.Kind.COLLECTION_START, header, findings, RecordPlace.ROOT)
          : InputRecord.of(
              InputRecord.Kind.COLLECTION_END, header, new Findings(), RecordPlace.ROOT);
    }
    return index > features.size() ? null : object(features.get(index - 1), root.crs(), index - 1);
  }

  private InputRecord object(GeoJsonObject source, @Nullable Crs context, int element) {
    Findings findings = new Findings();
    GeoJsonObject object = asRead(source, context, "", findings);
    Crs named = settings.sourceCrs;
    if (element < 0) {
      object = inSourceCrs(object);
    } else if (named != null && !object.declaresCrs()) {
      object = adopted((Feature) object, context, named);
    }
    RecordPlace place =
        object instanceof Feature feature
            ? RecordPlace.ofFeature(element, feature.id())
            : RecordPlace.ROOT;
    return InputRecord.of(InputRecord.Kind.OBJECT, object, findings, place);
  }

  /** Checks the members at every level, and gives each crs that would be written its meaning. */
  private GeoJsonObject asRead(
      GeoJsonObject source, @Nullable Crs context, String pointer, Findings findings) {
    Crs crs = source.crs();
    boolean written = crs != null && (source.declaresCrs() || !crs.equals(context));
    GeoJsonObject object = written && !source.declaresCrs() ? source.withCrs(crs) : source;
    MemberChecks checks = new MemberChecks(settings, findings, pointer);
    checks.id(object instanceof Feature feature ? feature.id() : null);
    checks.crs(written ? crs : null);
    object = withChildrenAsRead(object, crs == null ? context : crs, pointer, findings);
    checks.properties(object instanceof Feature feature ? feature.properties() : Members.empty());
    checks.foreign(object.type(), object.foreignMembers());
    return written && settings.sourceCrs != null ? object.withCrs(settings.sourceCrs) : object;
  }

  private GeoJsonObject withChildrenAsRead(
      GeoJsonObject object, @Nullable Crs context, String pointer, Findings findings) {
    if (object instanceof Feature feature && feature.geometry() != null) {
      GeoJsonObject geometry = asRead(feature.geometry(), context, "/geometry", findings);
      if (geometry != feature.geometry()) {
        return feature.withGeometry((GeoJsonGeometry) geometry).withBbox(feature.bbox());
      }
    } else if (object instanceof GeoJsonGeometryCollection collection) {
      List<GeoJsonGeometry> children = new ArrayList<>();
      for (GeoJsonGeometry child : collection.geometries()) {
        children.add(
            (GeoJsonGeometry)
                asRead(child, context, pointer + "/geometries/" + children.size(), findings));
      }
      if (IntStream.range(0, children.size())
          .anyMatch(i -> children.get(i) != collection.geometries().get(i))) {
        return GeoJsonGeometryCollection.of(children)
            .withForeignMembers(object.foreignMembers())
            .withBbox(object.bbox())
            .withCrs(object.declaresCrs() ? object.crs() : null);
      }
    }
    return object;
  }

  private GeoJsonObject inSourceCrs(GeoJsonObject object) {
    Crs named = settings.sourceCrs;
    return named == null || named.srid() == Crs.WGS84_SRID ? object : object.withCrs(named);
  }

  /** The feature of a collection whose crs is replaced. */
  private static Feature adopted(Feature feature, @Nullable Crs old, Crs named) {
    return FeatureCollection.of(List.of(feature)).withCrs(old).withCrs(named).features().get(0);
  }
}
