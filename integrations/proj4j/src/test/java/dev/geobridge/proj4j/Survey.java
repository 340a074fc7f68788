package dev.geobridge.proj4j;

import dev.geobridge.proj4j.Proj.Sample;
import dev.geobridge.proj4j.SurveyEntry.Agreement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.datum.Datum;

/**
 * Writes {@code survey.txt} by comparing Proj4J with PROJ. Its name keeps it out of ordinary test
 * runs. It lists where the two are within 7 m, needs PostGIS, proj-data and sqlite3, and takes
 * about five minutes:
 *
 * <pre>{@code
 * .ci/postgis bash -c 'mvn -Dquick -pl integrations/proj4j -am test -Dtest=Survey \
 *   -Dsurefire.failIfNoSpecifiedTests=false -Dgeobridge.postgis="$POSTGIS_URL"'
 * }</pre>
 */
class Survey {
  private static final Path FILE = Path.of("src/main/resources/dev/geobridge/proj4j/survey.txt");
  private static final String HEAD =
      """
      # Written by Survey.java, which compares Proj4J with PROJ and has the command.
      # <code> defining-code fitted-shift agreement [west south east north]
      """;

  /** Metres. The rest of the 10 is for the places between those that are compared. */
  private static final double SOUND = 7;

  /** Metres. No datum is shifted by more. */
  private static final double WRONG = 2000;

  /** The numbers by which Web Mercator went before it had a code of its own. */
  private static final List<Integer> WEB_MERCATOR = List.of(3785, 102_100, 102_113, 900_913);

  private static final int LAST_ESRI_CODE = 110_000;

  @Test
  void write() throws IOException, InterruptedException, SQLException {
    Map<Integer, SurveyEntry> entries = new TreeMap<>();
    try (Proj proj = new Proj()) {
      for (Proj.Crs crs : Proj.systems()) {
        boolean standsIn = usable(crs.standIn()) != null;
        SurveyEntry entry = entry(proj, crs, standsIn ? crs.standIn() : crs.code());
        if (entry != null) {
          entries.put(crs.code(), entry);
        }
      }
    }
    IntStream.range(1, LAST_ESRI_CODE)
        .filter(code -> !entries.containsKey(code) && usable(code) != null)
        .forEach(code -> entries.put(code, plain(code, Agreement.UNCHECKED)));
    WEB_MERCATOR.forEach(code -> entries.put(code, entries.get(3857)));
    StringBuilder text = new StringBuilder(HEAD);
    entries.forEach((code, entry) -> text.append(line(code, entry)));
    Files.writeString(FILE, text);
  }

  private static SurveyEntry entry(Proj proj, Proj.Crs crs, int definedBy) throws SQLException {
    Definition definition = usable(definedBy);
    if (definition == null) {
      return null;
    }
    Datum datum = definition.toSystem().getDatum();
    boolean modern = datum.getTransformType() == Datum.TYPE_WGS84;
    boolean sphere = datum.getEllipsoid().getEccentricitySquared() == 0;
    // Modern datums have a great many shifts, all of them tiny, and are used far outside their
    // area.
    Lattice lattice =
        modern
            ? new Lattice(crs.area(), 10, List.of())
            : new Lattice(crs.area(), 3, crs.shiftAreas());
    List<Coordinate> places = lattice.places();
    List<Sample> samples = proj.samples(crs.code(), places);
    List<Sample> inArea =
        IntStream.range(0, places.size())
            .filter(i -> crs.area().contains(places.get(i)))
            .mapToObj(samples::get)
            .filter(Objects::nonNull)
            .toList();
    if (inArea.isEmpty()) {
      return plain(definedBy, Agreement.UNCHECKED);
    }
    if (isWrong(sortedMisses(definition, inArea))) {
      return plain(definedBy, Agreement.WRONG);
    }
    boolean knowsShift = modern || sphere || datum.hasTransformToWGS84();
    double[] unshifted = misses(definition.withoutShift(), inArea);
    List<Sample> shiftedByProj =
        IntStream.range(0, inArea.size())
            .filter(i -> unshifted[i] > 0.1)
            .mapToObj(inArea::get)
            .toList();
    if (!knowsShift && shiftedByProj.isEmpty()) {
      return plain(definedBy, Agreement.UNCHECKED);
    }
    if ((modern || sphere)
        && DoubleStream.of(misses(definition, samples)).noneMatch(miss -> miss > SOUND)) {
      return plain(definedBy, Agreement.EVERYWHERE);
    }
    Envelope box = knowsShift ? soundBox(definition, lattice, samples) : new Envelope();
    double covered = box.intersection(crs.area()).getArea();
    if (covered > crs.area().getArea() / 2 || shiftedByProj.size() < 8) {
      return within(definedBy, null, box);
    }
    String shift = ShiftFit.of(definition, shiftedByProj, 1e-9);
    boolean close = worst(definition.withShift(shift), shiftedByProj) < 1;
    shift = close ? shift : ShiftFit.of(definition, shiftedByProj, 1e-4);
    Definition mended = definition.withShift(shift);
    if (!knowsShift && !close) {
      // PROJ patches such a datum together, as it does NAD27. One shift helps, but is not exact.
      boolean helps = median(mended, shiftedByProj) < median(definition, shiftedByProj) / 2;
      return within(definedBy, helps ? shift : null, new Envelope());
    }
    Envelope mendedBox = soundBox(mended, lattice, samples);
    return mendedBox.intersection(crs.area()).getArea() > 2 * covered
        ? within(definedBy, shift, mendedBox)
        : within(definedBy, null, box);
  }

  /** Whether most positions are refused, or most results are farther off than any datum is. */
  private static boolean isWrong(double[] sortedMisses) {
    int results = (int) DoubleStream.of(sortedMisses).filter(Double::isFinite).count();
    return results <= sortedMisses.length / 4 || sortedMisses[results / 2] > WRONG;
  }

  /** A position that either side refuses gives no wrong result, so it counts as sound. */
  private static Envelope soundBox(Definition definition, Lattice lattice, List<Sample> samples) {
    double[] misses = misses(definition, samples);
    return lattice.bestBox(i -> !(misses[i] > SOUND));
  }

  private static double worst(Definition definition, List<Sample> samples) {
    return sortedMisses(definition, samples)[samples.size() - 1];
  }

  private static double median(Definition definition, List<Sample> samples) {
    return sortedMisses(definition, samples)[samples.size() / 2];
  }

  private static SurveyEntry within(int definedBy, String shift, Envelope box) {
    return new SurveyEntry(
        definedBy, shift, box.isNull() ? Agreement.NOWHERE : Agreement.INSIDE, box);
  }

  /** Our result for each sample, or null where there is none. */
  static List<Coordinate> results(Definition definition, List<Sample> samples) {
    CheckedTransform transform = new CheckedTransform(definition, plain(0, Agreement.EVERYWHERE));
    List<Coordinate> results = new ArrayList<>();
    for (Sample sample : samples) {
      results.add(sample == null ? null : result(transform, sample.source()));
    }
    return results;
  }

  private static Coordinate result(CheckedTransform transform, Coordinate source) {
    double[] xy = {source.x, source.y};
    try {
      transform.apply(xy);
      return new Coordinate(xy[0], xy[1]);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** The metres between our result and PROJ's, or NaN where either has none. */
  private static double[] misses(Definition definition, List<Sample> samples) {
    List<Coordinate> results = results(definition, samples);
    return IntStream.range(0, samples.size())
        .mapToDouble(
            i -> results.get(i) == null ? Double.NaN : samples.get(i).metresFrom(results.get(i)))
        .toArray();
  }

  private static double[] sortedMisses(Definition definition, List<Sample> samples) {
    return DoubleStream.of(misses(definition, samples))
        .map(miss -> Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss)
        .sorted()
        .toArray();
  }

  /** The definition, or null if Proj4J has none that it can use. */
  static Definition usable(int code) {
    Definition definition = Definition.of(code);
    if (definition == null || definition.projection().equals("geocent")) {
      return null;
    }
    try {
      definition.toSystem();
      return definition;
    } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
      return null;
    }
  }

  private static SurveyEntry plain(int definedBy, Agreement agreement) {
    return new SurveyEntry(definedBy, null, agreement, new Envelope());
  }

  private static String line(int code, SurveyEntry entry) {
    if (entry.equals(plain(code, Agreement.EVERYWHERE))) {
      return "";
    }
    StringBuilder line = new StringBuilder("<" + code + "> " + entry.definedBy());
    line.append(' ').append(Objects.requireNonNullElse(entry.shift(), "-"));
    line.append(' ').append(entry.agreement());
    Envelope box = entry.box();
    if (!box.isNull()) {
      DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
          .forEach(side -> line.append(' ').append(Lattice.rounded(side)));
    }
    return line.append('\n').toString();
  }
}
