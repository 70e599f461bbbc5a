package org.quantifield.study.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.RecordedLines;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.method.Families;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.family.Contradictions;

/** Names the runs that contradict all others, and says how to leave them out. */
record ContradictionChecks(RunSet runs, Fit fit) {
  // So many leading modes of a field are compared.
  private static final int MODES = 24;

  /** The finding about one output, if it has such runs. */
  Optional<Finding> of(int index) {
    Fit.OfOutput stored = fit.outputs().get(index);
    if (!(stored.accuracy().error() > Thresholds.SEARCHED_FOR_BAD_RUNS)
        || stored.mixing().length == 0
        || !fit.points().stream().allMatch(runs::isSimulated)) {
      return Optional.empty();
    }
    Output output = runs.outputs().get(index);
    Contradictions search =
        new Contradictions(Families.automatic(runs.study().parameters()), runs.parallel());
    int[] bad = output.size() == 1 ? ofOtherSign(output, search) : new int[0];
    if (bad.length == 0) {
      bad =
          Families.restore(stored.basis()).stream()
              .flatMap(form -> search.among(form, coordinates(stored)).stream())
              .mapToInt(Contradictions.Found::run)
              .toArray();
    }
    return bad.length == 0 ? Optional.empty() : Optional.of(finding(output, bad));
  }

  private static double[][] coordinates(Fit.OfOutput stored) {
    double[][] modes = new double[Math.min(MODES, stored.mixing().length)][];
    Arrays.setAll(modes, k -> Dense.scaled(stored.singularValues()[k], stored.mixing()[k]));
    return Dense.transpose(modes);
  }

  private int[] ofOtherSign(Output output, Contradictions search) {
    Snapshots snapshots = runs.snapshots(fit.points(), output);
    double[] values =
        IntStream.range(0, snapshots.count()).mapToDouble(run -> snapshots.read(run)[0]).toArray();
    return search.bySign(fit.points(), values).stream()
        .mapToInt(Contradictions.Found::run)
        .toArray();
  }

  private Finding finding(Output output, int[] bad) {
    List<double[]> points =
        Arrays.stream(bad).mapToObj(run -> runs.unscale(fit.points().get(run))).toList();
    boolean one = bad.length == 1;
    return Finding.of(
        "contradicting-run",
        output.name(),
        "In %s, the run%s %s contradict%s all others, which distorts the statistics. If the solver went wrong there, add"
            + " 'leaveOut: [%s]' to the study. If not, the response changes abruptly, and needs more runs there.",
        output.name(),
        one ? "" : "s",
        Names.list(points.stream().map(this::place).toList()),
        one ? "s" : "",
        Stream.concat(
                runs.study().leftOut().entries().stream().map(entry -> entry(entry.values())),
                points.stream().map(this::entry))
            .collect(Collectors.joining(", ")));
  }

  private String place(double[] point) {
    if (runs.study().simulator() instanceof RecordedLines lines) {
      List<Origin> origins = lines.origins(point);
      return (origins.size() == 1 ? "on line " : "that is the mean of the lines ")
          + Names.list(origins.stream().map(origin -> Integer.toString(origin.line())).toList())
          + " of "
          + origins.get(0).name().replaceAll(".*[/\\\\]", "");
    }
    return runs.campaign().glance().stream()
        .filter(
            run ->
                Arrays.equals(
                    run.point().values().stream().mapToDouble(value -> value).toArray(), point))
        .flatMap(run -> run.folder().stream())
        .findFirst()
        .map(
            folder ->
                "in the folder "
                    + runs.folder().toAbsolutePath().relativize(folder.toAbsolutePath()))
        .orElseGet(() -> "at " + entry(point));
  }

  /**
   * A run as {@code leaveOut} takes it: its line, or as few parameters as tell it from the others.
   */
  private String entry(double[] point) {
    if (runs.study().simulator() instanceof RecordedLines lines
        && Arrays.stream(point).noneMatch(Double::isNaN)) {
      return Integer.toString(lines.origins(point).get(0).line());
    }
    List<double[]> alike =
        new ArrayList<>(
            fit.points().stream()
                .map(runs::unscale)
                .filter(other -> !Arrays.equals(other, point))
                .toList());
    List<String> values = new ArrayList<>();
    List<Parameter> parameters = runs.study().parameters();
    // A level or an end of a range does not tell it from runs that are yet to come.
    boolean unique = false;
    for (int j = 0; j < point.length && !(unique && alike.isEmpty()); j++) {
      int at = j;
      if (!Double.isNaN(point[j])) {
        Parameter parameter = parameters.get(j);
        values.add(
            parameter.name()
                + ": "
                + (parameter.isText()
                    ? '"' + parameter.text(point[j]) + '"'
                    : parameter.text(point[j])));
        alike.removeIf(other -> other[at] != point[at]);
        unique |=
            !parameter.isDiscrete()
                && point[j] != parameter.min()
                && point[j] != parameter.max()
                && point[j] != parameter.centre();
      }
    }
    return "{" + String.join(", ", values) + "}";
  }
}
