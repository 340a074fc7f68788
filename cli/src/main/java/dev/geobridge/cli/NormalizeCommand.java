package dev.geobridge.cli;

import dev.geobridge.codec.GeoJsonCodec;
import dev.geobridge.finding.Finding;
import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.finding.Report;
import dev.geobridge.format.Container;
import dev.geobridge.format.Limits;
import dev.geobridge.internal.message.Cure;
import dev.geobridge.jts.ops.Winding;
import dev.geobridge.jts.process.Normalizer;
import dev.geobridge.proj4j.Proj4jReprojection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "normalize",
    description = "Rewrites any GeoJSON as RFC 7946: in WGS 84, cut and wound.")
final class NormalizeCommand implements Callable<Integer> {
  enum Direction {
    CCW,
    CW,
    KEEP
  }

  enum Form {
    COLLECTION(Container.COLLECTION),
    SEQ(Container.SEQUENCE),
    NDJSON(Container.LINES);

    final Container container;

    Form(Container container) {
      this.container = container;
    }

    static Form of(Container container) {
      return Stream.of(values())
          .filter(form -> form.container == container)
          .findFirst()
          .orElseThrow();
    }
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "GeoJSON in any container, or - for standard input.")
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file, which may be FILE. It is replaced whole or not at all.")
  String output = ReadOptions.STANDARD_STREAM;

  @Option(names = "--repair", description = "Repair invalid geometries, keeping every lobe.")
  boolean repair;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description = "Round to N decimals (0 to 15), keeping valid geometries valid.")
  @Nullable Integer decimals;

  @Option(names = "--bbox", description = "Add a bbox to each feature and to the whole.")
  boolean bbox;

  @Option(names = "--plain-bbox", description = "Never let a bbox cross the antimeridian.")
  boolean plainBbox;

  @Option(names = "--force-2d", description = "Remove altitudes and further numbers.")
  boolean force2d;

  @Option(
      names = "--multi",
      description = "Give each Point, LineString and Polygon its Multi type.")
  boolean multi;

  @Option(
      names = "--drop-repeats",
      description = "Remove each position that equals the one before it.")
  boolean dropRepeats;

  @Option(
      names = "--keep-names",
      description =
          "Do not rename members that RFC 7946 forbids, such as a collection's properties.")
  boolean keepNames;

  @Option(
      names = "--max-crossings",
      paramLabel = "N",
      description =
          "The most crossings of edges to take on in one geometry. Default: ${DEFAULT-VALUE}.")
  int maxCrossings = Limits.standard().crossings();

  @Option(
      names = "--fail-on",
      paramLabel = "error|warning",
      description =
          "With warning, any warning or mended error gives exit status 1, and OUT is left as it was.")
  FailOn failOn = FailOn.ERROR;

  @Mixin SkipOption skipping = new SkipOption();

  @Option(
      names = "--winding",
      paramLabel = "ccw|cw|keep",
      description =
          "The direction of shells. Default: ccw. d3 wants cw, and keep reverses no ring.")
  Direction winding = Direction.CCW;

  @Option(names = "--swap-axes", description = "The input has the latitude first.")
  boolean swapAxes;

  @Option(
      names = "--to",
      paramLabel = "collection|seq|ndjson",
      description = "The output's container. Default: the input's.")
  @Nullable Form form;

  @Option(names = "--pretty", description = "Indent the output.")
  boolean pretty;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print warnings and errors, but no summary and no progress.")
  boolean quiet;

  @Mixin ReadOptions reading = new ReadOptions();

  NormalizeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    FindingLines lines = new FindingLines(file, terminal::say);
    Normalizer normalizer = normalizer().withListener(lines::printIfNotable);
    try {
      Report report =
          run(
              quiet
                  ? normalizer
                  : normalizer.withProgressListener(new ProgressLine(terminal).of(file)));
      if (quiet) {
        lines.printHeldBack();
      } else {
        terminal.say(FindingLines.nameOf(file) + ": " + summary(report));
      }
      terminal.hint(OutputHints.forGeoJson(output, report.features(), form));
      return Main.FINE;
    } catch (GeoJsonException e) {
      explainFailure(e.finding(), lines);
      return Main.FAULTY;
    }
  }

  private void explainFailure(Finding cause, FindingLines lines) {
    String outcome =
        output.equals(ReadOptions.STANDARD_STREAM)
            ? "the output is incomplete"
            : output + " is not written";
    // A refusal is only thrown, whereas a warning has been told to the listener as well.
    if (failOn == FailOn.WARNING && lines.beganWith(cause)) {
      lines.printHeldBack();
      terminal.complain("--fail-on warning allows none of the findings above; " + outcome);
      return;
    }
    lines.print(cause);
    terminal.complain("stopped at this error; " + outcome);
    if (swapAxes && Cure.SWAP_AXES.isOfferedBy(cause)) {
      terminal.hint(
          "this position was in the right order before the swap, so leave out --swap-axes");
    } else if (failOn == FailOn.ERROR) {
      SkipOption.suggestFor(cause, terminal);
    }
  }

  private void checkOptions() {
    if (failOn == FailOn.WARNING && skipping.skipInvalid) {
      throw new IllegalArgumentException(
          "a skipped feature is a warning; leave out either --skip-invalid or --fail-on warning");
    }
    if (maxCrossings < 0) {
      throw new IllegalArgumentException("--max-crossings takes 0 or more, not " + maxCrossings);
    }
    if (decimals != null && (decimals < 0 || decimals > 15)) {
      throw new IllegalArgumentException("--decimals takes 0 to 15, not " + decimals);
    }
  }

  private Report run(Normalizer normalizer) throws IOException {
    boolean fromStream = file.equals(ReadOptions.STANDARD_STREAM);
    if (output.equals(ReadOptions.STANDARD_STREAM)) {
      return fromStream
          ? normalizer.normalize(terminal.in(), terminal.out())
          : normalizer.normalize(Path.of(file), terminal.out());
    }
    return fromStream
        ? normalizer.normalize(terminal.in(), Path.of(output))
        : normalizer.normalize(Path.of(file), Path.of(output));
  }

  private Normalizer normalizer() {
    GeoJsonCodec codec = reading.codec().withLimits(reading.limits().withCrossings(maxCrossings));
    codec = pretty ? codec.withPrettyPrinting() : codec;
    Normalizer normalizer =
        Normalizer.standard()
            .withCodec(skipping.applyTo(codec))
            .withReprojection(Proj4jReprojection.standard())
            .withAntimeridian(reading.antimeridian)
            .withWinding(winding == Direction.CW ? Winding.CLOCKWISE : Winding.COUNTERCLOCKWISE)
            .withThreads(ReadOptions.threads());
    normalizer = winding == Direction.KEEP ? normalizer.withoutWinding() : normalizer;
    normalizer = reading.pole == null ? normalizer : normalizer.withPole(reading.pole);
    normalizer = reading.planar ? normalizer.withPlanar() : normalizer;
    normalizer = dropRepeats ? normalizer.withoutRepeats() : normalizer;
    normalizer = keepNames ? normalizer.withForbiddenNamesKept() : normalizer;
    normalizer = failOn == FailOn.WARNING ? normalizer.withFailOnWarning() : normalizer;
    normalizer = swapAxes ? normalizer.withSwappedAxes() : normalizer;
    normalizer = repair ? normalizer.withRepair() : normalizer;
    normalizer = decimals == null ? normalizer : normalizer.withDecimals(decimals);
    normalizer = force2d ? normalizer.withForce2d() : normalizer;
    normalizer = multi ? normalizer.withMulti() : normalizer;
    normalizer = bbox ? normalizer.withBbox() : normalizer;
    normalizer = plainBbox ? normalizer.withPlainBbox() : normalizer;
    return form == null ? normalizer : normalizer.withContainer(form.container);
  }

  private String summary(Report report) {
    StringJoiner counts = new StringJoiner(", ").setEmptyValue("nothing to change");
    report.counts().forEach((rule, count) -> counts.add(count + " " + rule));
    return (report.features() == 0 ? "" : Total.count(report.features(), "feature") + "; ")
        + counts
        + (repair ? "" : " (topology is checked only with --repair)");
  }
}
