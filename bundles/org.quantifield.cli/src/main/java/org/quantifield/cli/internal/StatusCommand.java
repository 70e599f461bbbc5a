package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.ParameterValues;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import picocli.CommandLine.Command;

/** The command {@code status}. */
@Command(
    name = "status",
    description = "Lists the stored runs of a study and their state.",
    footer = {"  quantifield status plate.study.yaml"})
final class StatusCommand extends StudyAction {
  private record Listing(Json json, String text) {}

  @Override
  Answer perform(Study study, RunSet runs) {
    Listing fine = list(runs.campaign(), study);
    return runs.coarse()
        .map(model -> list(model.campaign(), study))
        .map(
            coarse ->
                new Answer(
                    fine.json.put("coarse", coarse.json),
                    "Coarse model\n" + coarse.text + "\n\nFine model\n" + fine.text))
        .orElseGet(() -> new Answer(fine.json, fine.text));
  }

  private Listing list(Campaign campaign, Study study) {
    List<RunStatus> stored = campaign.status();
    Json counts = new Json();
    StringJoiner summary =
        new StringJoiner(", ").setEmptyValue("No runs are stored in " + results());
    for (RunStatus.State state : EnumSet.allOf(RunStatus.State.class)) {
      long count = stored.stream().filter(run -> run.state() == state).count();
      counts.put(Names.word(state), count);
      if (count > 0) {
        summary.add(Numbers.count(count) + " " + Names.word(state));
      }
    }
    TextTable table = new TextTable().row("State", "Time", "Point (where not at the centre)");
    List<Json> items = new ArrayList<>();
    for (RunStatus run : stored) {
      String folder = run.folder().map(Path::toString).orElse("");
      table.row(
          Names.word(run.state()),
          Double.isNaN(run.seconds()) ? "" : Console.duration(run.seconds()),
          point(run, study));
      if (run.state() != RunStatus.State.DONE) {
        Stream.of(run.reason().lines().findFirst().orElse(""), folder)
            .filter(line -> !line.isEmpty())
            .forEach(line -> table.row("", "", "  " + line));
      }
      items.add(
          new Json()
              .put("state", Names.word(run.state()))
              .put("point", ParameterValues.typed(study.parameters(), run.point()))
              .put("seconds", run.seconds())
              .put("reason", run.reason())
              .put("folder", folder));
    }
    return new Listing(
        new Json().put("counts", counts).put("runs", items),
        (stored.isEmpty() ? "" : table + "\n") + summary + ".");
  }

  private static String point(RunStatus run, Study study) {
    StringJoiner text =
        new StringJoiner(", ").setEmptyValue(run.point().isEmpty() ? "" : "the centre");
    for (Parameter parameter : study.parameters()) {
      double value = run.point().getOrDefault(parameter.name(), parameter.centre());
      if (value != parameter.centre()) {
        text.add(parameter.name() + "=" + ParameterValues.rounded(parameter, value, 5));
      }
    }
    return text.toString();
  }
}
