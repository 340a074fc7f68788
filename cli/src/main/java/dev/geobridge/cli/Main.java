package dev.geobridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.geobridge.internal.io.Target;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. It turns every outcome into an exit status and at most a few lines of text. */
@Command(
    name = "geobridge",
    description = "Validates, normalizes and measures GeoJSON.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:fine (warnings allowed)",
      "1:faulty input",
      "2:wrong usage, or a failure to read or write"
    })
public final class Main {
  static final int FINE = 0;
  static final int FAULTY = 1;
  static final int FAILED = 2;

  private Main() {}

  /** Runs the command and exits. */
  public static void main(String[] args) {
    Runtime.getRuntime().addShutdownHook(new Thread(Target::discardUnfinished));
    // System.out would hide a full disk or a closed pipe.
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            System.err,
            Terminal::errorIsScreen);
    System.exit(run(terminal, args));
  }

  static int run(Terminal terminal, String... args) {
    CommandLine command =
        new CommandLine(new Main())
            .addSubcommand(new ValidateCommand(terminal))
            .addSubcommand(new NormalizeCommand(terminal))
            .addSubcommand(new BboxCommand(terminal))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8)))
            .setParameterExceptionHandler((fault, given) -> explainUsage(fault, terminal))
            .setExecutionExceptionHandler((fault, line, parsed) -> explain(fault, terminal));
    try {
      return command.execute(withHelpAsOption(args));
    } catch (OutOfMemoryError e) {
      terminal.complain(
          "out of memory; give Java more, as in JAVA_OPTS=-Xmx4g, since each feature must fit in it");
      return FAILED;
    }
  }

  /** Turns "help validate" into "validate --help". */
  private static String[] withHelpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"};
  }

  private static int explainUsage(ParameterException fault, Terminal terminal) {
    terminal.complain(UsageFaults.describe(fault));
    terminal.say("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return FAILED;
  }

  static int explain(Exception fault, Terminal terminal) {
    Throwable cause =
        fault instanceof UncheckedIOException unchecked ? unchecked.getCause() : fault;
    if (cause instanceof IOException failure && ClosedPipe.caused(failure)) {
      terminal.clearStatus();
    } else if (cause instanceof NoSuchFileException missing && missing.getReason() == null) {
      terminal.complain(missing.getFile() + ": no such file");
    } else if (cause instanceof AccessDeniedException denied && denied.getReason() == null) {
      terminal.complain(denied.getFile() + ": permission denied");
    } else if (cause instanceof IOException || cause instanceof IllegalArgumentException) {
      terminal.complain(String.valueOf(cause.getMessage()));
    } else {
      terminal.complain("internal error, please report it: " + cause);
    }
    return FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"geobridge " + (version == null ? "(not packaged)" : version)};
    }
  }
}
