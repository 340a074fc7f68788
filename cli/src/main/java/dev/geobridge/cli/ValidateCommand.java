package dev.geobridge.cli;

import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Specification;
import dev.geobridge.internal.io.Target;
import dev.geobridge.jts.process.Validator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "validate", description = "Lists every fault, with its place.")
final class ValidateCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    GEOJSON,
    HTML
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "GeoJSON in any container, or - for standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "text|json|geojson|html",
      description = "The form of the report. Default: text.")
  Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the report to this file, not to standard output.")
  String output = ReadOptions.STANDARD_STREAM;

  @Option(
      names = "--spec",
      paramLabel = "rfc7946|2008",
      converter = SpecName.class,
      description = "The specification to judge by. Default: rfc7946.")
  Specification specification = Specification.RFC_7946;

  @Option(
      names = "--fail-on",
      paramLabel = "error|warning",
      description = "What gives exit status 1. Default: error.")
  FailOn failOn = FailOn.ERROR;

  @Option(
      names = "--ignore",
      paramLabel = "RULE",
      split = ",",
      description = "A rule to leave out, such as winding. May be repeated.")
  List<String> ignored = new ArrayList<>();

  @Mixin ReadOptions reading = new ReadOptions();

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Validator validator = validator();
    refuseToOverwriteInput();
    int status = Main.FINE;
    try (Target target =
        output.equals(ReadOptions.STANDARD_STREAM)
            ? Target.borrowing(terminal.out())
            : Target.of(Path.of(output))) {
      ReportPrinter printer = printer(target.stream());
      boolean reported = false;
      for (String file : files) {
        Report report =
            validate(
                printer.begin(file, validator.withProgressListener(ProgressLine.on(terminal))),
                file);
        if (report != null) {
          printer.end(file, report);
          reported = true;
        }
        status = Math.max(status, statusOf(report));
      }
      if (reported) {
        printer.finish();
        target.commit();
      }
    }
    return status;
  }

  /** A file that cannot be read gives null, and does not keep the others from being checked. */
  private @Nullable Report validate(Validator validator, String file) {
    try {
      return file.equals(ReadOptions.STANDARD_STREAM)
          ? validator.validate(terminal.in())
          : validator.validate(Path.of(file));
    } catch (IOException e) {
      Main.explain(e, terminal);
      return null;
    } finally {
      terminal.clearStatus();
    }
  }

  private int statusOf(@Nullable Report report) {
    if (report == null) {
      return Main.FAILED;
    }
    return report.isValid() && (failOn == FailOn.ERROR || report.warnings() == 0)
        ? Main.FINE
        : Main.FAULTY;
  }

  private void refuseToOverwriteInput() throws IOException {
    for (String file : Files.isRegularFile(Path.of(output)) ? files : List.<String>of()) {
      if (Files.exists(Path.of(file)) && Files.isSameFile(Path.of(file), Path.of(output))) {
        throw new IllegalArgumentException(
            "the report would replace " + file + "; give -o another name");
      }
    }
  }

  private Validator validator() {
    Validator validator =
        Validator.standard()
            .withCodec(reading.codec().withSpecification(specification))
            .withAntimeridian(reading.antimeridian)
            .withThreads(ReadOptions.threads());
    for (String id : ignored) {
      validator = validator.withoutRule(Rule.ofId(id));
    }
    validator = reading.planar ? validator.withPlanar() : validator;
    return reading.pole == null ? validator : validator.withPole(reading.pole);
  }

  private ReportPrinter printer(OutputStream out) {
    return switch (format) {
      case TEXT -> new TextPrinter(out);
      case JSON -> new JsonPrinter(out);
      case GEOJSON -> new PointsPrinter(out);
      case HTML -> new HtmlPrinter(out);
    };
  }

  static final class SpecName implements ITypeConverter<Specification> {
    @Override
    public Specification convert(String name) {
      return switch (name.toLowerCase(Locale.ROOT)) {
        case "rfc7946" -> Specification.RFC_7946;
        case "2008" -> Specification.GEOJSON_2008;
        default ->
            throw new TypeConversionException("expected rfc7946 or 2008, found '" + name + "'");
      };
    }
  }
}
