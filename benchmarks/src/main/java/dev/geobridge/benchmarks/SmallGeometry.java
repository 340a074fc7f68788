package dev.geobridge.benchmarks;

import dev.geobridge.jts.JtsBridge;
import org.locationtech.jts.geom.Geometry;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What a service handles for each row or request. */
@State(Scope.Benchmark)
public class SmallGeometry {
  @Param({"point", "polygon"})
  public String file;

  String text;
  Geometry geometry;
  com.mapbox.geojson.Geometry mapbox;

  @Setup
  public void make() {
    text =
        file.equals("point")
            ? "{\"type\":\"Point\",\"coordinates\":[10.752245,59.913868]}"
            : "{\"type\":\"Polygon\",\"coordinates\":[[[10.751134,59.913012],[10.753387,59.913164],[10.753902,59.914231],"
                + "[10.752571,59.914873],[10.750968,59.914305],[10.751134,59.913012]]]}";
    geometry = JtsBridge.standard().read(text);
    mapbox = parseAsMapbox();
  }

  com.mapbox.geojson.Geometry parseAsMapbox() {
    return file.equals("point")
        ? com.mapbox.geojson.Point.fromJson(text)
        : com.mapbox.geojson.Polygon.fromJson(text);
  }
}
