package org.quantifield.study.internal.runs;

import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.FindingLog;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.Solves;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.Resampled;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Snapshot;
import org.quantifield.simulation.internal.Tally;
import org.quantifield.simulation.internal.alignment.CommonTimes;
import org.quantifield.study.internal.input.LeftOutRuns;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.coarse.CoarseUse;
import org.quantifield.surrogate.internal.coarse.Division;
import org.quantifield.surrogate.internal.coarse.Round;

/**
 * The first stage: the simulations of a study in one results folder, addressed by scaled points. It
 * locks the folder from its first use until it is closed, and collects the findings of all stages.
 * For one calling thread.
 */
public final class RunSet implements AutoCloseable {
  // So many failed runs are described in a message.
  private static final int MAX_SHOWN = 3;

  private final Study study;
  private final Path folder;
  private final FindingLog findings;
  private final Parallel parallel;
  private final Campaign campaign;
  private final Map<DoubleBuffer, double[]> recorded = new HashMap<>();
  private final Map<DoubleBuffer, Outcome> outcomes = new LinkedHashMap<>();
  private final Map<DoubleBuffer, double[]> succeeded = new LinkedHashMap<>();
  private final Optional<List<Probe>> givenProbes;
  private Optional<Geometry> geometry = Optional.empty();
  private final Map<String, CommonTimes> commonTimes = new LinkedHashMap<>();
  private List<Snapshot> timedRuns = List.of();
  private final Optional<CoarseRuns> coarse;
  private Optional<LiftedRuns> lifted = Optional.empty();
  private final LeftOutRuns leftOut;
  private final List<double[]> omitted = new ArrayList<>();
  private long nanos;

  /** Checks the probes and the executor, and touches nothing on disk. */
  public RunSet(Study study, Path results, int threads, Progress progress) {
    this.study = study;
    folder = results;
    leftOut = study.leftOut();
    findings = new FindingLog(progress);
    parallel = new Parallel(threads, findings);
    study.notices().forEach(findings::found);
    // Where the mesh is known, a misplaced probe is refused before anything is simulated.
    givenProbes = study.simulator().mesh().map(mesh -> Geometry.locate(study, Optional.of(mesh)));
    Targets.checkEarly(study);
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
    coarse = study.coarse().map(model -> new CoarseRuns(this, model));
  }

  /** The study whose runs these are. */
  public Study study() {
    return study;
  }

  /** The results folder. */
  public Path folder() {
    return folder;
  }

  /** The threads, and the listener that also hears the findings. */
  public Parallel parallel() {
    return parallel;
  }

  /** Keeps some findings with the result, and tells the listener. */
  public void report(List<Finding> found) {
    found.forEach(findings::found);
  }

  /** The findings so far. */
  public List<Finding> findings() {
    return findings.all();
  }

  /** The runs of the coarse model, if the study has one. */
  public Optional<CoarseRuns> coarse() {
    return coarse;
  }

  /**
   * From now on, {@link #snapshots} also gives the coarse runs, lifted to the fine model. A model
   * that is not in use ends that.
   */
  public void adopt(CoarseUse use) {
    lifted =
        use.role() == CoarseUse.Role.IN_USE
            ? Optional.of(new LiftedRuns(this, use))
            : Optional.empty();
  }

  /** Whether the result at a point is a simulation, and not a lifted coarse one. */
  public boolean isSimulated(double[] point) {
    return lifted.filter(runs -> runs.has(point)).isEmpty();
  }

  /** A scaled point in the parameters' units. */
  public double[] unscale(double[] scaled) {
    List<Parameter> parameters = study.parameters();
    double[] point = new double[scaled.length];
    Arrays.setAll(point, j -> parameters.get(j).unscale(scaled[j]));
    return recorded.getOrDefault(DoubleBuffer.wrap(scaled), point);
  }

  /** A key that is equal for scaled points that mean the same run. */
  public DoubleBuffer key(double[] scaled) {
    return DoubleBuffer.wrap(Arrays.stream(unscale(scaled)).map(value -> value + 0.0).toArray());
  }

  /** How many of the points are not in the store. */
  public int missing(List<double[]> points) {
    return campaign.missing(asEarlier(trusted(points)));
  }

  /** Those of some points that the study does not leave out. */
  private List<double[]> trusted(List<double[]> points) {
    Map<Boolean, List<double[]>> named =
        points.stream()
            .collect(Collectors.partitioningBy(point -> leftOut.contains(unscale(point))));
    omitted.addAll(named.getOrDefault(true, List.of()));
    return named.getOrDefault(false, List.of());
  }

  /** The entries of {@code leaveOut} that name no run that was asked for or is stored. */
  public List<Setting> idleLeaveOuts() {
    return leftOut.entries().stream()
        .filter(entry -> omitted.stream().map(this::unscale).noneMatch(entry::matches))
        .filter(
            entry ->
                campaign.glance().stream()
                    .map(run -> run.point().values().stream().mapToDouble(value -> value).toArray())
                    .noneMatch(point -> point.length > 0 && entry.matches(point)))
        .map(LeftOutRuns.Entry::setting)
        .toList();
  }

  /** The same for the runs of both models. */
  public Division.Counts missing(Round round) {
    return new Division.Counts(missing(round.fine()), coarse.orElseThrow().missing(round.coarse()));
  }

  private List<double[]> asEarlier(List<double[]> scaled) {
    return campaign.asEarlier(scaled.stream().map(this::unscale).toList());
  }

  /** Simulates what is missing, and returns those of the given arrays that have a result. */
  public List<double[]> run(List<double[]> wanted) {
    List<double[]> points = trusted(wanted);
    List<Outcome> results = simulate(asEarlier(points));
    List<double[]> done = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      outcomes.put(key(points.get(i)), results.get(i));
      if (results.get(i).snapshot().isPresent()) {
        done.add(points.get(i));
        succeeded.putIfAbsent(key(points.get(i)), points.get(i));
        // A lifted run must not stand in for the simulation that has now been made at its point.
        lifted = lifted.filter(runs -> !runs.has(done.get(done.size() - 1)));
      }
    }
    return done;
  }

  /** The outcomes at points in the parameters' units. */
  public List<Outcome> simulate(List<double[]> points) {
    List<Outcome> results = timed(() -> campaign.run(points));
    List<Snapshot> done = results.stream().flatMap(outcome -> outcome.snapshot().stream()).toList();
    if (geometry.isEmpty() && !done.isEmpty()) {
      Layout layout = atCommonTimes(done);
      List<Probe> probes =
          givenProbes
              .filter(given -> layout.mesh().equals(study.simulator().mesh()))
              .orElseGet(() -> Geometry.locate(study, layout.mesh()));
      geometry = Optional.of(new Geometry(study, layout, probes));
      report(geometry().undefinedProbes());
    }
    return results;
  }

  /** Counts the time of some simulations. */
  List<Outcome> timed(Supplier<List<Outcome>> simulations) {
    long start = System.nanoTime();
    List<Outcome> results = simulations.get();
    nanos += System.nanoTime() - start;
    return results;
  }

  /**
   * Chooses the times of all histories anew, to suit these runs. Until then they suit the first
   * runs, which is good enough to choose further ones. The {@link #outputs} and the geometry may
   * change.
   */
  public void settleTimes(List<double[]> points) {
    if (geometry.isPresent()
        && !points.isEmpty()
        && outputs().stream().anyMatch(Output::isHistory)) {
      geometry =
          Optional.of(
              geometry()
                  .with(
                      atCommonTimes(
                          points.stream().filter(this::isSimulated).map(this::snapshot).toList())));
    }
  }

  /** What the user should know about the times that were settled last. */
  public List<Finding> timeFindings() {
    return commonTimes.entrySet().stream()
        .flatMap(chosen -> chosen.getValue().findings(chosen.getKey()).stream())
        .toList();
  }

  private Layout atCommonTimes(List<Snapshot> runs) {
    Layout layout = campaign.layout();
    for (int k = 0; k < layout.outputs().size() && !runs.equals(timedRuns); k++) {
      Output output = layout.outputs().get(k);
      if (output.isHistory()) {
        commonTimes.put(
            output.name(), CommonTimes.of(runs, k, output.stateSize(), parallel.threads()));
      }
    }
    timedRuns = runs;
    return layout.at(
        commonTimes.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, chosen -> chosen.getValue().times())));
  }

  private Snapshot snapshot(double[] point) {
    return outcomes.get(key(point)).snapshot().orElseThrow();
  }

  /** Simulates points of which none may fail. */
  public void require(List<double[]> points, String reason) {
    if (trusted(points).size() < points.size()) {
      throw study
          .settings()
          .get("leaveOut")
          .error(
              "this leaves out a run that is needed",
              "Remove it, or use the method auto without dropping parameters.");
    }
    if (run(points).size() < points.size()) {
      throw new SimulationsFailedException(
          failures()
              + "\n"
              + reason
              + " Finished runs are kept; the next run repeats only the failures.");
    }
  }

  /** The scaled points that have given a result, in the order in which they were asked for. */
  public List<double[]> succeeded() {
    return List.copyOf(succeeded.values());
  }

  /** The scaled points that have given no result. */
  public List<double[]> failed() {
    return outcomes.values().stream()
        .filter(outcome -> outcome.snapshot().isEmpty())
        .map(outcome -> study.scale(outcome.point()))
        .toList();
  }

  /** How many runs have failed, and why the first few did. */
  public String failures() {
    return failures(outcomes.values());
  }

  static String failures(Collection<Outcome> outcomes) {
    List<String> failures =
        outcomes.stream()
            .filter(outcome -> outcome.snapshot().isEmpty())
            .map(outcome -> outcome.failure())
            .toList();
    return failures.size()
        + " of "
        + outcomes.size()
        + " runs failed"
        + (failures.size() > MAX_SHOWN ? "; the command status lists them all.\n" : ".\n")
        + String.join("\n", failures.subList(0, Math.min(MAX_SHOWN, failures.size())));
  }

  /** Known once a run has succeeded. */
  public Geometry geometry() {
    return geometry.orElseThrow();
  }

  /** Known once a run has succeeded. */
  public List<Output> outputs() {
    return geometry().layout().outputs();
  }

  /** One output at points that have a result. */
  public Snapshots snapshots(List<double[]> points, Output output) {
    if (!points.stream().allMatch(this::isSimulated)) {
      return lifted.orElseThrow().snapshots(points, output);
    }
    int index = outputs().stream().map(Output::name).toList().indexOf(output.name());
    return new StoredSnapshots(
        points.stream().map(point -> Resampled.of(snapshot(point), index, output)).toList(),
        index,
        output.size());
  }

  /** One output in few coordinates, with the distances of its weighted norm. */
  public double[][] coordinates(List<double[]> points, Output output) {
    return FastSvd.weighted(snapshots(points, output), geometry().weights(output), parallel)
        .coordinates(points.size());
  }

  /** What became of the runs so far. */
  public Solves solves() {
    Tally tally = campaign.tally();
    return new Solves(
        tally.started(), tally.reused(), tally.failed(), coarse.map(CoarseRuns::solves));
  }

  /** The time spent on simulations so far. */
  public double seconds() {
    return nanos / 1e9;
  }

  /** The store and the executor. */
  public Campaign campaign() {
    return campaign;
  }

  @Override
  public void close() {
    coarse.ifPresent(runs -> runs.campaign().close());
    campaign.close();
  }
}
