package dev.geobridge.cli;

import dev.geobridge.finding.Report;
import dev.geobridge.finding.Rule;
import dev.geobridge.format.Specification;
import dev.geobridge.internal.io.Target;
import dev.geobridge.internal.message.Quoting;
import dev.geobridge.jts.process.Validator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
      description = "GeoJSON in any container, a folder of such files, or - for standard input.")
  List<String> arguments = new ArrayList<>();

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
      converter = RuleName.class,
      description = "A rule to leave out, such as winding. May be repeated.")
  List<Rule> ignored = new ArrayList<>();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only what fails, and no progress.")
  boolean quiet;

  @Mixin ReadOptions reading = new ReadOptions();

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Validator validator = validator();
    InputFiles files = new InputFiles(arguments);
    refuseToOverwrite(files.names());
    files.failures().forEach(failure -> Main.explain(failure, terminal));
    try (Target target =
        output.equals(ReadOptions.STANDARD_STREAM)
            ? Target.borrowing(terminal.out())
            : Target.of(Path.of(output))) {
      ReportPrinter printer = printer(target.stream());
      Total total = validateAll(files, validator, printer);
      if (total.hasReports()) {
        if (files.areSeveral()) {
          printer.sumUp(total);
        }
        printer.finish();
        target.commit();
        terminal.hint(OutputHints.forReport(output, format));
      }
      return files.failures().isEmpty() ? total.status() : Main.FAILED;
    }
  }

  private Total validateAll(InputFiles files, Validator validator, ReportPrinter printer)
      throws IOException {
    Total total = new Total(failOn, files.passedOver());
    ProgressLine progress = new ProgressLine(terminal);
    int number = 0;
    for (String file : files.names()) {
      number++;
      Validator watched =
          quiet
              ? validator
              : validator.withProgressListener(progress.of(file, number, files.names().size()));
      Report report = validate(printer.begin(file, watched), file);
      if (report != null) {
        printer.end(file, report);
      }
      total.add(report);
    }
    return total;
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

  private void refuseToOverwrite(List<String> files) throws IOException {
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
    for (Rule rule : ignored) {
      validator = validator.withoutRule(rule);
    }
    validator = reading.planar ? validator.withPlanar() : validator;
    return reading.pole == null ? validator : validator.withPole(reading.pole);
  }

  private ReportPrinter printer(OutputStream out) {
    return switch (format) {
      case TEXT -> new TextPrinter(out, quiet ? failOn : null);
      case JSON -> new JsonPrinter(out);
      case GEOJSON -> new PointsPrinter(out);
      case HTML -> new HtmlPrinter(out);
    };
  }

  static final class RuleName implements ITypeConverter<Rule> {
    @Override
    public Rule convert(String id) {
      List<String> ids = Stream.of(Rule.values()).map(Rule::id).toList();
      if (ids.contains(id)) {
        return Rule.ofId(id);
      }
      String guess = Spelling.didYouMean(id, ids);
      throw new TypeConversionException(
          "there is no rule "
              + Quoting.quote(id)
              + (guess.isEmpty() ? "; docs/rules.md lists them" : guess));
    }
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
