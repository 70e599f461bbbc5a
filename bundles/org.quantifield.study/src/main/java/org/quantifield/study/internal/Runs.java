package org.quantifield.study.internal;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.Progress;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Tally;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.Snapshots;

/** The simulations of a study, addressed by scaled points. */
final class Runs implements AutoCloseable {
  private static final int MAX_SHOWN = 3;

  private final Study study;
  private final Campaign campaign;
  private final Map<DoubleBuffer, double[]> recorded = new HashMap<>();
  private final Map<DoubleBuffer, Outcome> outcomes = new LinkedHashMap<>();
  private final Optional<List<Probe>> givenProbes;
  private Optional<Geometry> geometry = Optional.empty();
  private long nanos;

  Runs(Study study, Path results, Parallel parallel) {
    this.study = study;
    // Where the mesh is known, a misplaced probe is refused before anything is simulated.
    givenProbes = study.simulator().mesh().map(mesh -> Geometry.locate(study, Optional.of(mesh)));
    campaign =
        new Campaign(
            study.simulator(),
            study.settings().get("executor"),
            results,
            parallel.threads(),
            parallel.progress());
    if (study.simulator() instanceof RecordedSimulator simulator) {
      // Scaling and unscaling would miss them by a rounding error.
      for (double[] point : simulator.points()) {
        recorded.put(DoubleBuffer.wrap(study.scale(point)), point);
      }
    }
  }

  /** A scaled point in the parameters' own units. */
  double[] unscale(double[] scaled) {
    List<Parameter> parameters = study.parameters();
    double[] point = new double[scaled.length];
    Arrays.setAll(point, j -> parameters.get(j).unscale(scaled[j]));
    return recorded.getOrDefault(DoubleBuffer.wrap(scaled), point);
  }

  /** A key that is equal for scaled points that mean the same run. */
  DoubleBuffer key(double[] scaled) {
    return DoubleBuffer.wrap(Arrays.stream(unscale(scaled)).map(value -> value + 0.0).toArray());
  }

  /** How many of the points are not in the store. */
  int missing(List<double[]> points) {
    return campaign.missing(asEarlier(points));
  }

  private List<double[]> asEarlier(List<double[]> scaled) {
    return campaign.asEarlier(scaled.stream().map(this::unscale).toList());
  }

  /** Simulates what is missing, and returns the very points that have a result. */
  List<double[]> run(List<double[]> points) {
    List<Outcome> results = simulate(asEarlier(points));
    List<double[]> done = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      outcomes.put(key(points.get(i)), results.get(i));
      if (results.get(i).snapshot().isPresent()) {
        done.add(points.get(i));
      }
    }
    return done;
  }

  /** The outcomes at points in the parameters' own units. */
  List<Outcome> simulate(List<double[]> points) {
    long start = System.nanoTime();
    List<Outcome> results = campaign.run(points);
    nanos += System.nanoTime() - start;
    if (geometry.isEmpty() && results.stream().anyMatch(own -> own.snapshot().isPresent())) {
      Layout layout = campaign.layout();
      List<Probe> probes =
          givenProbes
              .filter(own -> layout.mesh().equals(study.simulator().mesh()))
              .orElseGet(() -> Geometry.locate(study, layout.mesh()));
      geometry = Optional.of(new Geometry(study, layout, probes));
    }
    return results;
  }

  /** Simulates points of which none may fail. */
  void require(List<double[]> points, String reason) {
    if (run(points).size() < points.size()) {
      throw new SimulationsFailedException(
          failures()
              + "\n"
              + reason
              + " Finished runs are kept; the next run repeats only the failures.");
    }
  }

  /** The scaled points that have given no result. */
  List<double[]> failed() {
    return outcomes.values().stream()
        .filter(own -> own.snapshot().isEmpty())
        .map(own -> study.scale(own.point()))
        .toList();
  }

  /** Warns if any run has failed. */
  void reportFailures(Progress progress) {
    if (tally().failed() > 0) {
      progress.warn(
          "Failed runs were left out, which can bias the statistics: failures are often the extreme cases. "
              + failures());
    }
  }

  private String failures() {
    List<String> failures =
        outcomes.values().stream()
            .filter(own -> own.snapshot().isEmpty())
            .map(own -> own.failure())
            .toList();
    return failures.size()
        + " of "
        + outcomes.size()
        + " runs failed"
        + (failures.size() > MAX_SHOWN ? "; the command status lists them all.\n" : ".\n")
        + String.join("\n", failures.subList(0, Math.min(MAX_SHOWN, failures.size())));
  }

  /** Known once a run has succeeded. */
  Geometry geometry() {
    return geometry.orElseThrow();
  }

  List<Output> outputs() {
    return geometry().layout().outputs();
  }

  /** One output at points that have a result. */
  Snapshots snapshots(List<double[]> points, Output output) {
    return new StoredSnapshots(
        points.stream().map(point -> outcomes.get(key(point)).snapshot().orElseThrow()).toList(),
        outputs().indexOf(output),
        output.size());
  }

  /** One output in few coordinates, with the distances of its weighted norm. */
  double[][] coordinates(List<double[]> points, Output output, Parallel parallel) {
    return FastSvd.weighted(snapshots(points, output), geometry().weights(output), parallel)
        .coordinates(points.size());
  }

  Tally tally() {
    return campaign.tally();
  }

  /** The time spent on simulations so far. */
  double seconds() {
    return nanos / 1e9;
  }

  Campaign campaign() {
    return campaign;
  }

  @Override
  public void close() {
    campaign.close();
  }
}
