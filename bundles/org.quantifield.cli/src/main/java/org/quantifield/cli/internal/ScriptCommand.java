package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The commands that the start script and the launcher carry out. They are here for the help and the
 * completion, and to say why if they get this far.
 */
final class ScriptCommand {
  private ScriptCommand() {}

  /** The command {@code workbench}. */
  @Command(
      name = "workbench",
      description = "Opens the graphical workbench.",
      footer = "  quantifield workbench plate.study.yaml")
  static final class Workbench extends Action {
    @Parameters(paramLabel = "STUDY", description = "Study files or results folders to open.")
    List<Path> paths = new ArrayList<>();

    @Override
    Answer perform(Progress progress) {
      throw new InputException(
          new Origin("workbench", 0),
          "this is the command line alone",
          "Install the workbench product to use it.");
    }
  }

  /** The command {@code prepare}. */
  @Command(
      name = "prepare",
      description = "Makes later starts quicker, on Linux and macOS.",
      footer = "  quantifield prepare")
  static final class Prepare extends Action {
    @Override
    Answer perform(Progress progress) {
      throw new InputException(
          new Origin("prepare", 0),
          "only the start script for Linux and macOS does this, and it takes no options",
          "Quantifield works without it.");
    }
  }
}
