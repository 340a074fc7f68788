package dev.geobridge.proj4j;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.datum.Ellipsoid;

/**
 * The parameters of one system, from Proj4J's files, put so that Proj4J reads them as PROJ does.
 */
final class Definition {
  private static final CodeFile EPSG = new CodeFile(CRSFactory.class, "proj4/nad/epsg");
  private static final CodeFile ESRI = new CodeFile(CRSFactory.class, "proj4/nad/esri");

  /** Below this, Esri's file has only old copies of EPSG's systems. */
  private static final int FIRST_ESRI_CODE = 37_001;

  private static final CRSFactory SYSTEMS = new CRSFactory();

  private final Map<String, String> parameters;

  private Definition(Map<String, String> parameters) {
    this.parameters = parameters;
  }

  /** The definition of this EPSG or Esri code, or null if Proj4J has none. */
  static @Nullable Definition of(int code) {
    String line = (code < FIRST_ESRI_CODE ? EPSG : ESRI).find(code);
    if (line == null) {
      return null;
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String word : line.split(" +", -1)) {
      if (word.startsWith("+")) {
        String[] pair = word.substring(1).split("=", 2);
        parameters.put(pair[0], pair.length > 1 ? pair[1] : "");
      }
    }
    // Heights pass through, and Proj4J refuses a system that says what they are.
    parameters.remove("vunits");
    parameters.remove("geoidgrids");
    return new Definition(parameters);
  }

  String projection() {
    return parameters.getOrDefault("proj", "");
  }

  /** This system with another datum shift: the three or seven numbers of {@code +towgs84}. */
  Definition withShift(String shift) {
    Map<String, String> changed = new LinkedHashMap<>(withoutShift().parameters);
    changed.put("towgs84", shift);
    return new Definition(changed);
  }

  /** This system on its bare ellipsoid. */
  Definition withoutShift() {
    Ellipsoid ellipsoid = parse(parameters).getDatum().getEllipsoid();
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.keySet().removeAll(List.of("datum", "ellps", "b", "nadgrids", "towgs84"));
    changed.put("a", Double.toString(ellipsoid.getEquatorRadius()));
    changed.put("es", Double.toString(ellipsoid.getEccentricitySquared()));
    return new Definition(changed);
  }

  CoordinateReferenceSystem toSystem() {
    double eccentricitySquared =
        parse(parameters).getDatum().getEllipsoid().getEccentricitySquared();
    Map<String, String> mended = new LinkedHashMap<>(parameters);
    if (projection().equals("tmerc") && eccentricitySquared > 0) {
      // The short series is metres off some degrees from the central meridian.
      mended.put("proj", "etmerc");
    }
    String trueScale = parameters.get("lat_ts");
    if (projection().equals("merc") && trueScale != null) {
      // Proj4J's Mercator ignores the latitude of true scale, so it gets the scale at the equator.
      double latitude = Math.toRadians(Double.parseDouble(trueScale));
      double sine = Math.sin(latitude);
      double scale = Math.cos(latitude) / Math.sqrt(1 - eccentricitySquared * sine * sine);
      mended.put("k", Double.toString(scale));
    }
    String centre = parameters.getOrDefault("lat_0", "");
    if (projection().equals("stere") && trueScale == null && centre.matches("-?90")) {
      // PROJ's scale is then true at the pole, and Proj4J's at the equator.
      mended.put("lat_ts", centre);
    }
    return parse(mended);
  }

  static CoordinateReferenceSystem wgs84() {
    return parse(Map.of("proj", "longlat", "datum", "WGS84"));
  }

  private static CoordinateReferenceSystem parse(Map<String, String> parameters) {
    List<String> words = new ArrayList<>();
    parameters.forEach((name, value) -> words.add(value.isEmpty() ? name : name + "=" + value));
    return SYSTEMS.createFromParameters(null, words.toArray(new String[0]));
  }
}
