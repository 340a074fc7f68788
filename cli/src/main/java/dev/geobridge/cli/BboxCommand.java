package dev.geobridge.cli;

import dev.geobridge.finding.GeoJsonException;
import dev.geobridge.jts.ops.Extent;
import dev.geobridge.jts.process.BboxCalculator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bbox",
    description = "Prints the bounding box as a JSON array, or null if there is no position.")
final class BboxCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "GeoJSON in any container, or - for standard input.")
  String file = "";

  @Option(
      names = "--plain-bbox",
      description = "Print plain minima and maxima of the numbers as they are written.")
  boolean plain;

  @Mixin SkipOption skipping = new SkipOption();

  @Mixin ReadOptions reading = new ReadOptions();

  BboxCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    FindingLines lines = new FindingLines(file, terminal::say);
    BboxCalculator calculator =
        BboxCalculator.standard()
            .withCodec(skipping.applyTo(reading.codec()))
            .withAntimeridian(reading.antimeridian)
            .withListener(lines::printIfNotable)
            .withProgressListener(new ProgressLine(terminal).of(file));
    calculator = reading.pole == null ? calculator : calculator.withPole(reading.pole);
    calculator = reading.planar ? calculator.withPlanar() : calculator;
    calculator = plain ? calculator.withPlainBbox() : calculator;
    try {
      Extent extent =
          file.equals(ReadOptions.STANDARD_STREAM)
              ? calculator.measure(terminal.in())
              : calculator.measure(Path.of(file));
      terminal.print(String.valueOf(extent.toBoundingBox()));
      return Main.FINE;
    } catch (GeoJsonException e) {
      lines.print(e.finding());
      SkipOption.suggestFor(e.finding(), terminal);
      return Main.FAULTY;
    }
  }
}
