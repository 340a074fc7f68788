package dev.geobridge.proj4j;

import dev.geobridge.jts.ops.Reprojection;
import java.util.HashMap;
import java.util.Map;
import org.locationtech.proj4j.Proj4jException;

/**
 * Transforms between WGS 84 and the EPSG and Esri systems that Proj4J knows. Safe to share between
 * threads.
 *
 * <pre>{@code
 * Normalizer.standard().withReprojection(Proj4jReprojection.standard()).normalize(source, target);
 * }</pre>
 *
 * <p>x is the easting or longitude, whatever axis order EPSG gives. A compound system counts as its
 * horizontal part. Datums are shifted by parameters, without grids. A result that may be more than
 * 10 m from PROJ's gets an {@code inexact-transform} warning, and a system that would be kilometres
 * off is refused. So is a position that does not project back to where it came from, since it is
 * outside the system's domain.
 */
public final class Proj4jReprojection implements Reprojection {
  private static final Proj4jReprojection STANDARD = new Proj4jReprojection();

  /** Proj4J's systems are not thread-safe. */
  private static final ThreadLocal<Map<Integer, CheckedTransform>> TRANSFORMS =
      ThreadLocal.withInitial(HashMap::new);

  private Proj4jReprojection() {}

  /** The reprojection by Proj4J's data, which is loaded when first needed. */
  public static Proj4jReprojection standard() {
    return STANDARD;
  }

  @Override
  public Transform toWgs84(int srid) {
    return transform(srid);
  }

  @Override
  public Transform fromWgs84(int srid) {
    return transform(srid).inverse();
  }

  private static CheckedTransform transform(int srid) {
    try {
      return TRANSFORMS.get().computeIfAbsent(srid, Proj4jReprojection::build);
    } catch (Proj4jException | IllegalStateException e) {
      throw new IllegalArgumentException("Proj4J lacks its projection", e);
    }
  }

  private static CheckedTransform build(int srid) {
    SurveyEntry survey = SurveyEntry.of(srid);
    Definition definition = Definition.of(survey.definedBy());
    if (definition == null) {
      throw new IllegalArgumentException("Proj4J knows no EPSG or Esri system of that code");
    }
    if (definition.projection().equals("geocent")) {
      throw new IllegalArgumentException("it is geocentric, and needs three axes");
    }
    if (survey.agreement() == SurveyEntry.Agreement.WRONG) {
      throw new IllegalArgumentException("Proj4J gets it wrong by kilometres, so use ogr2ogr");
    }
    String shift = survey.shift();
    return new CheckedTransform(shift == null ? definition : definition.withShift(shift), survey);
  }
}
