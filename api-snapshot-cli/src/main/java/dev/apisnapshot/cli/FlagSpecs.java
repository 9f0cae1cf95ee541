package dev.apisnapshot.cli;

import dev.apisnapshot.config.Option;
import dev.apisnapshot.config.Option.Shape;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Tells picocli of a command's {@link OptionFlags}, and hands back what it has parsed. */
final class FlagSpecs {
  private FlagSpecs() {}

  static CommandLine commandLineOf(ShellCommand command) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(command);
    command.flags.options().forEach(option -> spec.addOption(flagOf(option).build()));
    command.idleOptions().forEach(option -> spec.addOption(flagOf(option).hidden(true).build()));
    spec.mixinStandardHelpOptions(true);
    return new CommandLine(spec);
  }

  private static OptionSpec.Builder flagOf(Option<?> option) {
    OptionSpec.Builder flag =
        OptionSpec.builder(OptionFlags.namesOf(option).toArray(String[]::new))
            .userObject(option)
            .description(descriptionOf(option));
    if (option.shape() == Shape.FLAG) {
      return flag.type(Boolean.class).negatable(OptionFlags.isNegatable(option));
    }
    flag.paramLabel(option.valueLabel());
    return OptionFlags.isRepeatable(option)
        ? flag.type(List.class).auxiliaryTypes(String.class)
        : flag.type(String.class);
  }

  private static String descriptionOf(Option<?> option) {
    String fallback = OptionFlags.defaultOf(option);
    return OptionFlags.helpOf(option)
        + (fallback.isEmpty() || fallback.equals("false") ? "" : " Default: " + fallback + ".")
        + (OptionFlags.isRepeatable(option) ? " Repeatable." : "");
  }

  /** Gives each command of a call the flags that were found for it. */
  static ParseResult collect(ParseResult call) {
    ShellCommand command = (ShellCommand) call.commandSpec().userObject();
    for (OptionSpec flag : call.matchedOptionsSet()) {
      if (flag.userObject() instanceof Option<?> option) {
        Object value = flag.getValue();
        List<?> values = value instanceof List<?> several ? several : List.of(value);
        values.forEach(each -> command.flags.add(option, each.toString()));
      }
    }
    call.subcommands().forEach(FlagSpecs::collect);
    return call;
  }
}
