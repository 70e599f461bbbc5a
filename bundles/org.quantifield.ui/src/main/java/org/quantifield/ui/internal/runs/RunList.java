package org.quantifield.ui.internal.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.chart.Variable;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.stored.StoredRuns;
import org.quantifield.ui.internal.model.Variables;

/**
 * The stored simulations of a study, with a value of each variable for each.
 *
 * @param outputs none until they have been read
 */
record RunList(List<RunRow> rows, List<Variable> inputs, List<Variable> outputs) {
  static final RunList EMPTY = new RunList(List.of(), List.of(), List.of());

  /** Reads the run store, and if asked checks every run for damage, which takes longer. */
  static RunList read(Study study, Path results, boolean checked, Progress progress) {
    List<RunRow> rows = new ArrayList<>();
    status(study.simulator(), study.settings().get("executor"), results, checked, progress)
        .forEach(run -> rows.add(new RunRow(run, false)));
    study
        .coarse()
        .ifPresent(
            model ->
                status(
                        model.simulator(),
                        model.executor(),
                        results.resolve(ResultNames.COARSE),
                        checked,
                        progress)
                    .forEach(run -> rows.add(new RunRow(run, true))));
    List<Variable> inputs =
        study.parameters().stream()
            .map(
                parameter ->
                    Variables.of(
                        study,
                        parameter,
                        rows.stream()
                            .mapToDouble(
                                run ->
                                    run.status().point().getOrDefault(parameter.name(), Double.NaN))
                            .toArray()))
            .toList();
    return new RunList(rows, inputs, List.of());
  }

  private static List<RunStatus> status(
      Simulator simulator, Setting executor, Path results, boolean checked, Progress progress) {
    try (Campaign campaign = new Campaign(simulator, executor, results, 1, progress)) {
      return checked ? campaign.status() : campaign.glance();
    }
  }

  /**
   * The same with what the finished runs of the fine model gave. It waits while a run has the
   * folder.
   */
  RunList withOutputs(Study study, Path results, Progress progress) {
    List<Integer> finished = new ArrayList<>();
    List<double[]> points = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      RunStatus run = rows.get(row).status();
      Optional<double[]> point = StoredRuns.point(study, run);
      if (run.state() == RunStatus.State.DONE && !rows.get(row).coarse() && point.isPresent()) {
        finished.add(row);
        points.add(point.get());
      }
    }
    if (points.isEmpty()) {
      return this;
    }
    List<Variable> read = new ArrayList<>();
    for (StoredRuns.Column column : StoredRuns.columns(study, results, points, progress)) {
      double[] values = new double[rows.size()];
      Arrays.fill(values, Double.NaN);
      for (int k = 0; k < finished.size(); k++) {
        values[finished.get(k)] = column.values()[k];
      }
      read.add(
          Variable.ofOutput(
              new Summary.Label("", column.unit()).heading(column.name()),
              values,
              column.limits()));
    }
    return new RunList(rows, inputs, read);
  }

  /** The row of a run, or -1. */
  int indexOf(Optional<RunRow> run) {
    return IntStream.range(0, rows.size())
        .filter(row -> run.filter(rows.get(row)::isSame).isPresent())
        .findFirst()
        .orElse(-1);
  }

  /** A run's point with all digits, a line for each parameter. */
  String point(int row) {
    return inputs.stream()
        .filter(input -> !Double.isNaN(input.values()[row]))
        .map(
            input ->
                input.title()
                    + " = "
                    + (input.labels().isEmpty()
                        ? Numbers.exact(input.values()[row])
                        : input.text(row)))
        .collect(Collectors.joining("\n"));
  }
}
