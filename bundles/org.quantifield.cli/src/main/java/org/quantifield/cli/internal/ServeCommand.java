package org.quantifield.cli.internal;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.quantifield.cli.internal.serve.LoopbackServer;
import org.quantifield.cli.internal.serve.SurrogateModel;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code serve}. */
@Command(
    name = "serve",
    description = "Offers the surrogate as a UM-Bridge model on 127.0.0.1. Starts no simulation.",
    footer = {"  quantifield serve plate.study.yaml --port 4242"})
final class ServeCommand extends StudyAction {
  private static final int MAX_PORT = 65_535;

  /** How often the waiting command looks whether it was interrupted. */
  private static final long POLL_NANOS = 50_000_000;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes a free one (default: 4242).")
  int port = 4242;

  private Optional<LoopbackServer> server = Optional.empty();

  /** With the surrogate in memory, the results folder is free for other commands. */
  @Override
  Answer perform(Study study, RunSet runs) {
    if (port < 0 || port > MAX_PORT) {
      throw new InputException(
          new Origin("--port " + port, 0), "this is no port", "Give 0 to " + MAX_PORT + ".");
    }
    StudyCommands.forbidSimulations(
        runs,
        new InputException(
            Origin.of(file),
            "the surrogate needs simulations that are not stored, and serve starts none",
            "First give: quantifield run " + quoted(file.toString())));
    SurrogateModel model =
        new SurrogateModel(
            StudyCommands.fit(runs).loaded(runs.parallel()), runs.parallel().progress());
    LoopbackServer started = new LoopbackServer(model, port, threads);
    server = Optional.of(started);
    TextTable table =
        new TextTable()
            .row("Serving", started.url())
            .row("Model", SurrogateModel.NAME)
            .row("Input", String.join(", ", study.names()));
    study.parameters().stream()
        .filter(Parameter::isText)
        .forEach(choice -> table.row("", choice.name() + ": " + ParameterValues.positions(choice)));
    model
        .outputSizes()
        .forEach(
            (name, size) ->
                table.row(
                    "Output",
                    name + ": " + Numbers.count(size) + (size == 1 ? " value" : " values")));
    return new Answer(
        new Json()
            .put("url", started.url())
            .put("model", SurrogateModel.NAME)
            .put("parameters", study.names())
            .put("outputs", model.outputSizes()),
        table + "\nCtrl-C stops it.");
  }

  @Override
  void afterwards(Progress progress) {
    while (!progress.isCancelled() && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    server.ifPresent(LoopbackServer::stop);
  }
}
