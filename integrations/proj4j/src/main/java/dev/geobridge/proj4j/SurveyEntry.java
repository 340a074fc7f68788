package dev.geobridge.proj4j;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What a comparison with PROJ showed for one code, as {@code survey.txt} records it. A code that is
 * not listed there needs no change and agrees everywhere.
 *
 * @param definedBy the code whose definition serves, such as a compound system's horizontal part
 * @param shift a datum shift that takes the place of Proj4J's
 * @param box where the results agree, if not everywhere; its east may be beyond 180
 */
record SurveyEntry(int definedBy, @Nullable String shift, Agreement agreement, Envelope box) {
  /** Where Proj4J's results are within 10 m of PROJ's. */
  enum Agreement {
    EVERYWHERE,
    INSIDE,
    NOWHERE,
    /** Neither knows the datum's shift, or PROJ cannot transform the system. */
    UNCHECKED,
    /** They are kilometres apart. */
    WRONG
  }

  private static final CodeFile SURVEY =
      new CodeFile(SurveyEntry.class, "dev/geobridge/proj4j/survey.txt");

  static SurveyEntry of(int code) {
    String line = SURVEY.find(code);
    if (line == null) {
      return new SurveyEntry(code, null, Agreement.EVERYWHERE, new Envelope());
    }
    String[] words = line.split(" ", -1);
    Agreement agreement = Agreement.valueOf(words[2]);
    Envelope box = new Envelope();
    for (int i = 3; i < words.length; i += 2) {
      box.expandToInclude(Double.parseDouble(words[i]), Double.parseDouble(words[i + 1]));
    }
    return new SurveyEntry(
        Integer.parseInt(words[0]), words[1].equals("-") ? null : words[1], agreement, box);
  }

  /** Why a result at this place may be more than 10 m off, or null. */
  @Nullable String inexactAt(double longitude, double latitude) {
    return switch (agreement) {
      case EVERYWHERE -> null;
      case INSIDE ->
          box.contains(longitude, latitude) || box.contains(longitude + 360, latitude)
              ? null
              : "this position is outside the area where its parameters are known to hold";
      case NOWHERE, WRONG -> "the parameters at hand only approximate that system";
      case UNCHECKED -> "its datum has no known shift to WGS 84, or its definition is unchecked";
    };
  }
}
