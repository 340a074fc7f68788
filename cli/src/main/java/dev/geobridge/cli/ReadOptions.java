package dev.geobridge.cli;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.jts.ops.Antimeridian;
import dev.geobridge.jts.ops.Pole;
import dev.geobridge.model.Crs;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that all commands share. */
final class ReadOptions {
  static final String STANDARD_STREAM = "-";

  @Option(
      names = "--antimeridian",
      paramLabel = "auto|shortest|literal",
      description =
          "Which way an edge of more than 180 degrees goes. auto, the default, takes the short way only if a bbox says so.")
  Antimeridian antimeridian = Antimeridian.AUTO;

  @Option(
      names = "--pole",
      paramLabel = "north|south",
      description =
          "The pole that a ring round the globe encloses. Default: that of the smaller cap.")
  @Nullable Pole pole;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = EncodingName.class,
      description = "The input's encoding, such as windows-1252. Unicode ones are detected.")
  @Nullable Charset encoding;

  @Option(
      names = "--source-crs",
      paramLabel = "EPSG:N",
      converter = CrsName.class,
      description = "The input's reference system, whatever its crs member says.")
  @Nullable Crs sourceCrs;

  @Option(
      names = "--planar",
      description =
          "The numbers are not degrees, but pixels or metres that are to stay as they are.")
  boolean planar;

  @Option(
      names = "--work-factor",
      paramLabel = "N",
      description = "Spend up to N times the usual work on one geometry. Default: 1.")
  double workFactor = Limits.standard().workFactor();

  Limits limits() {
    if (!(workFactor > 0)) {
      throw new IllegalArgumentException("--work-factor takes a number above 0, not " + workFactor);
    }
    return Limits.standard().withWorkFactor(workFactor);
  }

  GeoJsonCodec codec() {
    if (planar && (antimeridian == Antimeridian.SHORTEST || pole != null)) {
      throw new IllegalArgumentException(
          "a plane has no antimeridian and no pole; leave out either --planar or "
              + (pole != null ? "--pole" : "--antimeridian"));
    }
    GeoJsonCodec codec = GeoJsonCodec.standard().withLimits(limits());
    codec = encoding == null ? codec : codec.withEncoding(encoding);
    return sourceCrs == null ? codec : codec.withSourceCrs(sourceCrs);
  }

  static int threads() {
    return Runtime.getRuntime().availableProcessors();
  }

  static final class EncodingName implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "there is no encoding "
                + Quoting.quote(name)
                + "; try windows-1252, ISO-8859-1 or Shift_JIS");
      }
    }
  }

  static final class CrsName implements ITypeConverter<Crs> {
    @Override
    public Crs convert(String name) {
      Crs crs = Crs.named(name.matches("\\d+") ? "EPSG:" + name : name);
      if (crs.srid() == 0) {
        throw new TypeConversionException(
            "expected a code such as EPSG:25832, found " + Quoting.quote(name));
      }
      return crs;
    }
  }
}
