package org.quantifield.study.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Questions;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.Regions;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.OutputRuns;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.choice.Response;
import org.quantifield.surrogate.internal.logarithm.Signs;

/** Hands out the runs of an output with the {@code transform} that the study gives it. */
public record Transforms(RunSet runs) {

  private Optional<Setting> label(Output output) {
    return runs.study()
        .questions()
        .label(
            output.name(), runs.geometry().targets().outputs().stream().map(Output::name).toList());
  }

  /**
   * One output at points that have a result.
   *
   * @throws InputException if the study asks for a logarithm that it does not have
   */
  OutputRuns of(List<double[]> points, Output output) {
    Snapshots snapshots = runs.snapshots(points, output);
    OutputRuns.Transform transform = asked(output);
    if (transform == OutputRuns.Transform.LOG) {
      Signs signs = new Signs(snapshots, runs.parallel());
      if (!signs.hasLogarithm()) {
        throw refusal(output, points, signs);
      }
    }
    return new OutputRuns(
        snapshots,
        () -> runs.geometry().weights(output),
        mayChangeSign(output, snapshots) ? OutputRuns.Transform.NONE : transform);
  }

  private OutputRuns.Transform asked(Output output) {
    return label(output).map(Questions::transform).orElse(OutputRuns.Transform.AUTO);
  }

  /**
   * Whether a limit asks how often the output reaches 0 or passes it, as that on a safety margin
   * does. A logarithm would answer "never", so it is not chosen.
   */
  private boolean mayChangeSign(Output output, Snapshots snapshots) {
    double[] levels =
        runs.geometry().targets().limits().stream()
            .filter(
                limit ->
                    limit.of().name().equals(output.name())
                        && limit.quantity().filter(quantity -> quantity.time().isPlace()).isEmpty())
            .flatMap(limit -> limit.sides().stream())
            .mapToDouble(Limit.Side::level)
            .toArray();
    if (levels.length == 0 || asked(output) != OutputRuns.Transform.AUTO) {
      return false;
    }
    double sign = Math.signum(Arrays.stream(snapshots.read(0)).sum());
    return Arrays.stream(levels).anyMatch(level -> sign * level <= 0);
  }

  /** Whether a stored fit has no logarithm that a limit, which was added since, rules out. */
  boolean allow(Fit fit) {
    return IntStream.range(0, fit.outputs().size())
        .filter(k -> fit.outputs().get(k).exponentials().isPresent())
        .mapToObj(runs.outputs()::get)
        .noneMatch(output -> mayChangeSign(output, runs.snapshots(fit.simulatedPoints(), output)));
  }

  /**
   * The same on a scale that is settled: the logarithm if that was chosen and exists, or if the
   * study asks for it.
   */
  public Response settled(List<double[]> points, Output output, boolean chosen) {
    OutputRuns open = of(points, output);
    return new Response(
        open.transform() == OutputRuns.Transform.AUTO
            ? new OutputRuns(
                open.snapshots(),
                open.weights(),
                chosen ? OutputRuns.Transform.LOG : OutputRuns.Transform.NONE)
            : open,
        runs.parallel());
  }

  private InputException refusal(Output output, List<double[]> points, Signs signs) {
    Signs.Value obstacle = signs.obstacle();
    String point =
        LimitSummary.describe(runs.study().byName(runs.unscale(points.get(obstacle.run()))));
    return label(output)
        .orElseThrow()
        .get("transform")
        .error(
            "%s has no logarithm: it is %s%s in the run with %s, and %s elsewhere"
                .formatted(
                    output.name(),
                    Numbers.rounded(obstacle.value(), 6),
                    where(output, obstacle.entry()),
                    point,
                    signs.sign() > 0 ? "positive" : "negative"),
            "Remove this key, or have the solver write a value that keeps its sign, such as a temperature in kelvin. Finished runs are kept.");
  }

  private String where(Output output, int entry) {
    int index = entry % output.stateSize();
    Place place =
        output.location() != Location.GLOBAL
            ? new Place(new Regions(runs.geometry()).position(output, index), 0)
            : output.stateSize() == 1 ? Place.SCALAR : Place.entry(index);
    String label =
        (output.isHistory() ? place.at(output.times().get(entry / output.stateSize())) : place)
            .labelWithTime();
    return label.isEmpty() ? "" : " " + label;
  }
}
