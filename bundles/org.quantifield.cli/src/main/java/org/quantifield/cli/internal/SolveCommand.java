package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.PointSummary;
import org.quantifield.results.internal.json.SummaryJson;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.commands.TablePrediction;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code solve}. */
@Command(
    name = "solve",
    description = "Makes one simulation.",
    footer = {"  quantifield solve plate.study.yaml --at film=750,k=50"})
class SolveCommand extends StudyAction {
  @Option(
      names = "--at",
      split = ",",
      paramLabel = "NAME=VALUE",
      description = "Values of parameters; the others sit at the centre of their range.")
  List<String> at = new ArrayList<>();

  StudyCommands.PointResult evaluate(RunSet runs, double[] point) {
    return StudyCommands.solve(runs, point);
  }

  @Override
  Answer perform(Study study, RunSet runs) {
    StudyCommands.PointResult result = evaluate(runs, study.point(at));
    TextTable table = new TextTable();
    for (PointSummary.OfOutput output : result.summary().outputs()) {
      String name = output.name();
      for (int k = 0; k < output.values().length; k++) {
        table.row(
            name + " " + output.places().get(k).labelWithTime(),
            Numbers.rounded(output.values()[k], 8));
      }
      if (output.size() > 1) {
        table.row(name + " overall", ResultText.span(output.extremes()));
      }
    }
    return new Answer(SummaryJson.write(result.summary()), table + wrote(result.files()));
  }

  /** The command {@code predict}. */
  @Command(
      name = "predict",
      description = "Evaluates the surrogate, and builds it first if need be.",
      footer = {
        "  quantifield predict plate.study.yaml --at film=750,k=50",
        "  quantifield predict plate.study.yaml --table points.csv"
      })
  static final class Predict extends SolveCommand {
    @Option(
        names = "--table",
        paramLabel = "FILE",
        description = "A table with a column for each parameter; predicts every row.")
    @Nullable
    Path table;

    @Override
    Answer perform(Study study, RunSet runs) {
      Path points = table;
      if (points == null) {
        return super.perform(study, runs);
      }
      TablePrediction prediction = TablePrediction.of(runs, points, at);
      List<Json> rows =
          IntStream.range(0, prediction.rows().size())
              .mapToObj(
                  row ->
                      new Json()
                          .put("parameters", study.byName(prediction.points().get(row)))
                          .put("outputs", prediction.rows().get(row)))
              .toList();
      return new Answer(
          new Json()
              .put("rows", rows)
              .putAll(
                  SummaryJson.write(runs.solves(), prediction.estimatedError(), runs.findings())),
          "Predicted "
              + Numbers.count(rows.size())
              + (rows.size() == 1 ? " row.\n" : " rows.\n")
              + wrote(prediction.files()));
    }

    @Override
    StudyCommands.PointResult evaluate(RunSet runs, double[] point) {
      return StudyCommands.predict(runs, point);
    }
  }
}
