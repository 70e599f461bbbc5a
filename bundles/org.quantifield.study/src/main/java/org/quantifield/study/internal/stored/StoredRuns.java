package org.quantifield.study.internal.stored;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.mesh.Mesh;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.Summary;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.RunStatus;
import org.quantifield.study.internal.commands.RunTable;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * Reads what the finished runs of a study gave. It starts no simulation, but waits while a run has
 * the results folder.
 */
public final class StoredRuns {
  // So many probes or entries of an output get a column.
  private static final int MOST_PLACES = 12;
  // Extremes are left out if finding them would read more numbers, which takes about ten seconds.
  private static final double MOST_READ = 5e8;

  /**
   * One number of each run.
   *
   * @param name such as "u max" or "u P1"
   * @param values in the order of the runs; NaN where a run has none
   * @param limits those of the study that this very number decides
   */
  public record Column(
      String name, String unit, double[] values, List<LimitSummary.Condition> limits) {}

  private final RunSet runs;
  private final List<double[]> points;
  private final List<double[]> done;

  private StoredRuns(RunSet runs, List<double[]> unscaled) {
    this.runs = runs;
    runs.campaign()
        .storedOnly(
            new InputException(
                Origin.of(runs.folder()), "a run is no longer stored", "Run the study again."));
    points = unscaled.stream().map(runs.study()::scale).toList();
    done = runs.run(points);
    runs.settleTimes(done);
  }

  /**
   * Each single number, and of any other output the extremes and the values at its places; of a
   * history, those at its end.
   *
   * @param points of finished runs, in the parameters' units
   */
  public static List<Column> columns(
      Study study, Path results, List<double[]> points, Progress progress) {
    try (RunSet runs = new RunSet(study, results, 1, progress)) {
      StoredRuns stored = new StoredRuns(runs, points);
      return stored.done.isEmpty()
          ? List.of()
          : runs.geometry().targets().outputs().stream()
              .flatMap(output -> stored.columns(output).stream())
              .toList();
    }
  }

  /** The mesh of the results with its groups, which the files of the fields lack. */
  public static Optional<Mesh> mesh(Study study, Path results, Progress progress) {
    if (study.simulator().mesh().isPresent()) {
      return study.simulator().mesh();
    }
    try (RunSet runs = new RunSet(study, results, 1, progress)) {
      List<double[]> first =
          runs.campaign().glance().stream()
              .filter(run -> run.state() == RunStatus.State.DONE)
              .flatMap(run -> point(study, run).stream())
              .limit(1)
              .toList();
      return new StoredRuns(runs, first).done.isEmpty()
          ? Optional.empty()
          : runs.geometry().layout().mesh();
    }
  }

  /** Where a run lies; empty if it was made with other parameters than the study has now. */
  public static Optional<double[]> point(Study study, RunStatus run) {
    return run.point().keySet().equals(Set.copyOf(study.names()))
        ? Optional.of(study.names().stream().mapToDouble(run.point()::get).toArray())
        : Optional.empty();
  }

  private List<Column> columns(Output output) {
    Geometry geometry = runs.geometry();
    List<Column> columns = new ArrayList<>();
    Optional<Quantity> quantity = geometry.targets().quantity(output);
    Output source = quantity.map(Quantity::of).orElse(output);
    boolean affordable = (double) done.size() * source.size() <= MOST_READ;
    if (output.size() > 1 && affordable) {
      Snapshots snapshots = runs.snapshots(done, source);
      List<Extremes> extremes =
          runs.parallel()
              .map(
                  done.size(),
                  run -> {
                    double[] values = snapshots.read(run);
                    return Extremes.of(
                        geometry
                            .mask(output)
                            .hide(quantity.map(taken -> taken.apply(values)).orElse(values)));
                  });
      columns.add(column(output, " max", run -> extremes.get(run).max(), limits(output, 1)));
      columns.add(column(output, " min", run -> extremes.get(run).min(), limits(output, -1)));
    }
    List<Place> places = geometry.places(output);
    if (!places.isEmpty() && (affordable || quantity.isEmpty())) {
      List<double[]> rows = runs.parallel().map(done.size(), RunTable.values(runs, done, output));
      double end = places.get(places.size() - 1).time();
      IntStream.range(0, places.size())
          .filter(k -> Double.compare(places.get(k).time(), end) == 0)
          .limit(MOST_PLACES)
          .forEach(
              k ->
                  columns.add(
                      column(
                          output,
                          suffix(places.get(k)),
                          run -> rows.get(run)[k],
                          output.size() == 1 ? limits(output, 0) : List.of())));
    }
    return columns;
  }

  private static String suffix(Place place) {
    return (place.isProbe() ? " " + place.mark() : place.label())
        + (place.hasTime() ? " last" : "");
  }

  /**
   * The limits on all of an output: their upper sides for the sign 1, their lower for -1, and both
   * for 0.
   */
  private List<LimitSummary.Condition> limits(Output output, int sign) {
    return runs.geometry().targets().limits().stream()
        .filter(limit -> limit.subject().equals(output.name()) && limit.region().isEmpty())
        .map(Limit::definition)
        .map(
            limit ->
                new LimitSummary.Condition(
                    output.name(),
                    sign < 0 ? Double.NaN : limit.above(),
                    sign > 0 ? Double.NaN : limit.below(),
                    "",
                    limit.allowed()))
        .toList();
  }

  private Column column(
      Output output,
      String suffix,
      IntToDoubleFunction ofDone,
      List<LimitSummary.Condition> limits) {
    double[] values = new double[points.size()];
    int next = 0;
    for (int run = 0; run < values.length; run++) {
      values[run] =
          next < done.size() && done.get(next) == points.get(run)
              ? ofDone.applyAsDouble(next++)
              : Double.NaN;
    }
    Summary.Label label =
        runs.geometry().targets().labels().getOrDefault(output.name(), Summary.Label.NONE);
    return new Column(output.name() + suffix, label.unit(), values, limits);
  }
}
