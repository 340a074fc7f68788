package dev.geobridge.cli;

import dev.geobridge.internal.message.Quoting;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Words a fault in the arguments for the person who typed them, in place of the parser's words. */
final class UsageFaults {
  private UsageFaults() {}

  static String describe(ParameterException fault) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    List<String> unmatched = fault.getCommandLine().getUnmatchedArguments();
    if (fault instanceof OverwrittenOptionException twice) {
      return nameOf(twice.getOverwritten()) + " is given twice";
    }
    if (fault.getArgSpec() instanceof OptionSpec option && fault.getValue() != null) {
      return badValue(option, fault.getValue(), fault.getCause());
    }
    if (!unmatched.isEmpty()) {
      return unknownWord(unmatched.get(0), command);
    }
    if (fault instanceof MissingParameterException missing) {
      return missing.getMissing().get(0) instanceof OptionSpec option
          ? option.longestName()
              + " needs a value, as in "
              + option.longestName()
              + " "
              + option.paramLabel()
          : command.name() + " needs a file, or - for standard input";
    }
    return command.parent() == null
        ? "name a command: " + either(command.subcommands().keySet())
        : String.valueOf(fault.getMessage());
  }

  private static String badValue(OptionSpec option, String value, @Nullable Throwable cause) {
    String name = option.longestName();
    String instead = ", not " + Quoting.quote(value);
    if (option.paramLabel().contains("|")) {
      List<String> choices = List.of(option.paramLabel().split("\\|", -1));
      return name + " takes " + either(choices) + instead + Spelling.didYouMean(value, choices);
    }
    if (option.converters().length > 0 && cause instanceof TypeConversionException) {
      return name + ": " + cause.getMessage();
    }
    return name
        + (option.typeInfo().isBoolean() ? " takes no value" : " takes a whole number")
        + instead;
  }

  private static String unknownWord(String word, CommandSpec command) {
    if (word.startsWith("-") && word.length() > 1) {
      return unknownOption(word.replaceFirst("=.*", ""), command);
    }
    if (command.parent() != null) {
      return command.name()
          + " takes one file, but "
          + Quoting.quote(word)
          + " is a second"
          + (command.findOption("-o") == null ? "" : "; to write to it, put -o before it");
    }
    Set<String> commands = command.subcommands().keySet();
    String guess = word.contains(".") ? "" : Spelling.didYouMean(word, commands);
    return "there is no command "
        + Quoting.quote(word)
        + (guess.isEmpty() ? "; begin with " + either(commands) : guess);
  }

  private static String unknownOption(String name, CommandSpec command) {
    List<String> owners =
        command.root().subcommands().values().stream()
            .filter(other -> other.getCommandSpec().optionsMap().containsKey(name))
            .map(CommandLine::getCommandName)
            .toList();
    if (!owners.isEmpty()) {
      return name
          + " belongs after "
          + either(owners)
          + (command.parent() == null ? "" : ", not " + command.name());
    }
    List<String> names = command.options().stream().map(OptionSpec::longestName).toList();
    return command.name()
        + " has no option "
        + Quoting.excerpt(name)
        + Spelling.didYouMean(name, names);
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static String either(Collection<String> words) {
    return String.join(", ", words).replaceFirst(", ([^,]*)$", " or $1");
  }
}
