package org.quantifield.cli.internal;

import java.util.List;
import org.quantifield.core.internal.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, as picocli's model. */
@Command(
    name = "quantifield",
    version = Release.NAME,
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    description = "Shows how uncertain inputs scatter a simulation result over the whole mesh.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  quantifield init",
      "  quantifield run quickstart.study.yaml",
      "  quantifield predict quickstart.study.yaml --at D1_1=0.5",
      "  quantifield workbench quickstart.study.yaml",
      "  quantifield run --help"
    })
public final class Commands {
  private static final List<Class<? extends Action>> ALL =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          SolveCommand.class,
          SolveCommand.Predict.class,
          ServeCommand.class,
          RunCommand.Screen.class,
          StatusCommand.class,
          CompareCommand.class,
          InspectCommand.class,
          InitCommand.class,
          SchemaCommand.class,
          ExtensionsCommand.class,
          ScriptCommand.Workbench.class,
          ScriptCommand.Prepare.class,
          CompletionCommand.class);

  private Commands() {}

  /** The command of this name, or all if there is none: modelling each costs start-up time. */
  public static CommandLine parser(String name) {
    // Nor does picocli need to look for Groovy, or load the types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine line = new CommandLine(new Commands());
    List<Class<? extends Action>> named =
        ALL.stream().filter(type -> name(type).equals(name)).toList();
    for (Class<? extends Action> type : named.isEmpty() ? ALL : named) {
      CommandLine command = new CommandLine(type);
      if (type.getEnclosingClass() != ScriptCommand.class) {
        // Main looks for it itself, so that it holds for a mistyped command too.
        command
            .getCommandSpec()
            .addOption(
                OptionSpec.builder("--json")
                    .description("Print one JSON document instead of a table.")
                    .build());
      }
      line.addSubcommand(command);
    }
    return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  private static String name(Class<?> type) {
    Command command = type.getAnnotation(Command.class);
    return command == null ? "" : command.name();
  }
}
