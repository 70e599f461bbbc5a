package org.quantifield.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.internal.Numbers;
import org.quantifield.study.internal.Pipeline;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.PointResult;
import org.quantifield.study.internal.result.ResultJson;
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

  PointResult evaluate(Pipeline pipeline, double[] point) {
    return pipeline.solve(point);
  }

  @Override
  final Answer perform(Study study, Pipeline pipeline) {
    PointResult result = evaluate(pipeline, study.point(at));
    TextTable table = new TextTable();
    for (PointResult.OfOutput own : result.outputs()) {
      String name = own.output().name();
      for (int k = 0; k < own.values().length; k++) {
        table.row(name + " " + own.places().get(k).label(), Numbers.rounded(own.values()[k], 8));
      }
      if (own.output().size() > 1) {
        table.row(name + " overall", ResultText.span(own.extremes()));
      }
    }
    return new Answer(ResultJson.of(result), table + wrote(result.files()));
  }

  /** The command {@code predict}. */
  @Command(
      name = "predict",
      description = "Evaluates the surrogate, and builds it first if need be.",
      footer = {"  quantifield predict plate.study.yaml --at film=750,k=50"})
  static final class Predict extends SolveCommand {
    @Override
    PointResult evaluate(Pipeline pipeline, double[] point) {
      return pipeline.predict(point);
    }
  }
}
