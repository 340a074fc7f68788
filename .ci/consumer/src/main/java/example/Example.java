package example;

import dev.geobridge.jackson.GeoBridgeModule;
import dev.geobridge.jts.Ewkb;
import dev.geobridge.jts.JtsBridge;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.jts.process.Validator;
import dev.geobridge.proj4j.Proj4jReprojection;
import org.locationtech.jts.geom.Geometry;
import tools.jackson.databind.json.JsonMapper;

/** Takes the origin of UTM zone 32, at 9° east on the equator, through every artifact. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    Geometry origin =
        JtsBridge.standard()
            .read("{\"type\":\"Point\",\"crs\":\"EPSG:32632\",\"coordinates\":[500000,0]}");
    Geometry degrees =
        Normalizer.standard()
            .withReprojection(Proj4jReprojection.standard())
            .withDecimals(9)
            .normalize(origin);
    String json =
        JsonMapper.builder().addModule(new GeoBridgeModule()).build().writeValueAsString(degrees);
    System.out.println(
        json + " " + Ewkb.writeHex(degrees) + " " + Validator.standard().validate(json).isValid());
  }
}
