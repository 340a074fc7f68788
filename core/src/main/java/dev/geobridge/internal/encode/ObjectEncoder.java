package dev.geobridge.internal.encode;

import dev.geobridge.internal.json.CompactCursor;
import dev.geobridge.internal.json.CompactEdits;
import dev.geobridge.internal.json.JsonOutput;
import dev.geobridge.internal.json.Utf8Input;
import dev.geobridge.model.BoundingBox;
import dev.geobridge.model.Crs;
import dev.geobridge.model.Feature;
import dev.geobridge.model.FeatureCollection;
import dev.geobridge.model.FeatureId;
import dev.geobridge.model.GeoJsonGeometry;
import dev.geobridge.model.GeoJsonGeometryCollection;
import dev.geobridge.model.GeoJsonLineString;
import dev.geobridge.model.GeoJsonMultiLineString;
import dev.geobridge.model.GeoJsonMultiPoint;
import dev.geobridge.model.GeoJsonMultiPolygon;
import dev.geobridge.model.GeoJsonObject;
import dev.geobridge.model.GeoJsonPoint;
import dev.geobridge.model.GeoJsonPolygon;
import dev.geobridge.model.GeoJsonType;
import dev.geobridge.model.Members;
import dev.geobridge.model.Position;
import dev.geobridge.model.Positions;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an object as it is, with {@code type} first. */
public final class ObjectEncoder {

  private final JsonOutput out;

  public ObjectEncoder(JsonOutput out) {
    this.out = out;
  }

  /**
   * Writes an object inside a parent whose crs, which need not be repeated, is {@code inherited}.
   */
  public void write(GeoJsonObject object, @Nullable Crs inherited) throws IOException {
    // A whole collection as one text could take much memory.
    if (object instanceof FeatureCollection) {
      object(object, inherited);
    } else {
      out.batch(tokens -> new ObjectEncoder(tokens).object(object, inherited));
    }
  }

  /** Writes a feature whose properties are a user's object, which the host writes in its place. */
  public void write(Feature feature, @Nullable Crs inherited, Object properties, long element)
      throws IOException {
    Crs inner = head(feature, inherited);
    GeoJsonGeometry geometry = feature.geometry();
    out.name("geometry");
    if (geometry == null) {
      out.nullValue();
    } else {
      write(geometry, inner);
    }
    out.name("properties");
    out.properties(properties, element);
    foreign(feature.foreignMembers());
    out.endObject();
  }

  /** Writes a collection up to its first feature. */
  public void startCollection(FeatureCollection header) throws IOException {
    begin(GeoJsonType.FEATURE_COLLECTION);
    crs(header.crs());
    bbox(header.bbox());
    foreign(header.foreignMembers());
    out.name("features");
    out.beginArray();
  }

  /** Ends a collection with those members of the trailer that its header did not have. */
  public void endCollection(FeatureCollection header, FeatureCollection trailer)
      throws IOException {
    Members written = header.foreignMembers();
    boolean boxed = header.bbox() != null || written.has("bbox");
    out.endArray();
    crs(header.crs() == null ? trailer.crs() : null);
    foreign(
        CompactEdits.renamed(
            trailer.foreignMembers(),
            name -> written.has(name) || (boxed && name.equals("bbox")) ? null : name));
    bbox(boxed ? null : trailer.bbox());
    out.endObject();
  }

  private void object(GeoJsonObject object, @Nullable Crs inherited) throws IOException {
    Crs inner = head(object, inherited);
    if (object instanceof FeatureCollection collection) {
      foreign(object.foreignMembers());
      objects("features", collection.features(), inner);
    } else {
      content(object, inner);
      foreign(object.foreignMembers());
    }
    out.endObject();
  }

  /** Writes what comes before an object's content, and returns the crs that holds for that. */
  private @Nullable Crs head(GeoJsonObject object, @Nullable Crs inherited) throws IOException {
    Crs crs = object.crs();
    begin(object.type());
    if (object instanceof Feature feature) {
      id(feature.id());
    }
    if (crs != null && (object.declaresCrs() || !crs.equals(inherited))) {
      crs(crs);
    }
    bbox(object.bbox());
    return crs == null ? inherited : crs;
  }

  private void begin(GeoJsonType type) throws IOException {
    out.beginObject();
    out.name("type");
    out.string(type.toString());
  }

  private void crs(@Nullable Crs crs) throws IOException {
    if (crs != null) {
      out.name("crs");
      out.compact(CompactCursor.textOf(crs));
    }
  }

  private void bbox(@Nullable BoundingBox bbox) throws IOException {
    if (bbox != null) {
      out.name("bbox");
      out.numbers(bbox.toArray());
    }
  }

  private void foreign(Members members) throws IOException {
    if (members.isEmpty()) {
      return;
    }
    Utf8Input in = Utf8Input.trusted(CompactCursor.textOf(members), 0);
    in.beginObject();
    for (String name = in.nextName(); name != null; name = in.nextName()) {
      out.name(name);
      out.transfer(in);
    }
  }

  private void id(@Nullable FeatureId id) throws IOException {
    if (id == null) {
      return;
    }
    out.name("id");
    if (id.isNumber()) {
      out.number(id.text());
    } else {
      out.string(id.text());
    }
  }

  private void content(GeoJsonObject object, @Nullable Crs inherited) throws IOException {
    if (object instanceof Feature feature) {
      GeoJsonGeometry geometry = feature.geometry();
      out.name("geometry");
      if (geometry == null) {
        out.nullValue();
      } else {
        object(geometry, inherited);
      }
      out.name("properties");
      out.compact(CompactCursor.textOf(feature.properties()));
    } else if (object instanceof GeoJsonGeometryCollection collection) {
      objects("geometries", collection.geometries(), inherited);
    } else {
      out.name("coordinates");
      coordinates(object);
    }
  }

  private void objects(String name, List<? extends GeoJsonObject> objects, @Nullable Crs inherited)
      throws IOException {
    out.name(name);
    out.beginArray();
    for (GeoJsonObject object : objects) {
      write(object, inherited);
    }
    out.endArray();
  }

  private void coordinates(GeoJsonObject geometry) throws IOException {
    switch (geometry.type()) {
      case POINT -> position(((GeoJsonPoint) geometry).position());
      case MULTI_POINT -> positions(((GeoJsonMultiPoint) geometry).positions());
      case LINE_STRING -> positions(((GeoJsonLineString) geometry).positions());
      case MULTI_LINE_STRING -> lines(((GeoJsonMultiLineString) geometry).lines());
      case POLYGON -> lines(((GeoJsonPolygon) geometry).rings());
      default -> polygons(((GeoJsonMultiPolygon) geometry).polygons());
    }
  }

  private void polygons(List<List<Positions>> polygons) throws IOException {
    out.beginArray();
    for (List<Positions> rings : polygons) {
      lines(rings);
    }
    out.endArray();
  }

  private void lines(List<Positions> lines) throws IOException {
    out.beginArray();
    for (Positions line : lines) {
      positions(line);
    }
    out.endArray();
  }

  private void positions(Positions positions) throws IOException {
    out.beginArray();
    boolean flat = positions.dimension() == 2;
    for (int i = 0, size = positions.size(); i < size; i++) {
      if (flat) {
        out.pair(positions.x(i), positions.y(i));
      } else {
        position(positions.get(i));
      }
    }
    out.endArray();
  }

  private void position(@Nullable Position position) throws IOException {
    if (position == null) {
      out.beginArray();
      out.endArray();
    } else if (position.dimension() == 2) {
      out.pair(position.x(), position.y());
    } else {
      out.numbers(position.toArray());
    }
  }
}
