package org.quantifield.simulation.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Finding;
import org.quantifield.simulation.Executor;
import org.quantifield.simulation.ExecutorType;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.alignment.Alignment;
import org.quantifield.simulation.internal.execution.FolderRunner;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.simulation.internal.execution.FolderWork;
import org.quantifield.simulation.internal.execution.InProcessRunner;
import org.quantifield.simulation.internal.execution.Inventory;
import org.quantifield.simulation.internal.execution.Ledger;
import org.quantifield.simulation.internal.execution.Limits;
import org.quantifield.simulation.internal.execution.LocalExecutorType;
import org.quantifield.simulation.internal.execution.RemoteSimulator;
import org.quantifield.simulation.internal.execution.RunFolders;
import org.quantifield.simulation.internal.execution.Runner;
import org.quantifield.simulation.internal.store.Attempt;
import org.quantifield.simulation.internal.store.DamagedException;
import org.quantifield.simulation.internal.store.EarlierPoints;
import org.quantifield.simulation.internal.store.Point;
import org.quantifield.simulation.internal.store.Rereading;
import org.quantifield.simulation.internal.store.ResultsLock;
import org.quantifield.simulation.internal.store.RunRecord;
import org.quantifield.simulation.internal.store.RunStore;

/**
 * All simulations that one command asks of one simulator. Each point is simulated at most once,
 * kept in the results folder, and found there by later campaigns. For one calling thread.
 */
public final class Campaign implements AutoCloseable {
  private final List<Parameter> parameters;
  private final List<String> names;
  private final Path results;
  private final int threads;
  private final Progress progress;
  private final RunStore store;
  private final Ledger ledger;
  private final Runner runner;
  private final Inventory inventory;
  private final Optional<ResultFileReader> fileReader;
  private final Map<String, Snapshot> snapshots = new ConcurrentHashMap<>();
  private Optional<ResultsLock> lock = Optional.empty();
  private Optional<EarlierPoints> earlier = Optional.empty();
  private Optional<Alignment> alignment = Optional.empty();
  private Optional<InputException> refusal = Optional.empty();

  /** Checks the executor's settings, and touches nothing on disk. */
  public Campaign(
      Simulator simulator, Setting executor, Path results, int threads, Progress progress) {
    this.parameters = simulator.parameters();
    this.names = parameters.stream().map(Parameter::name).toList();
    this.results = results;
    this.threads = threads;
    this.progress = progress;
    this.store =
        new RunStore(results, definition(simulator) + reading(simulator), simulator.mesh());
    this.ledger = new Ledger(progress);
    this.runner = runner(simulator, executor);
    this.inventory = new Inventory(store, runner.folders(), parameters);
    this.fileReader =
        simulator instanceof ResultFileReader reader ? Optional.of(reader) : Optional.empty();
  }

  /**
   * A solver in a folder gets the label of a choice, so its runs outlive a change to the list. Any
   * other simulator sees the position, and what it makes of that depends on the list.
   */
  private static String definition(Simulator simulator) {
    StringBuilder definition = new StringBuilder(simulator.definition());
    for (Parameter parameter : simulator.parameters()) {
      if (parameter.isText() && !(simulator instanceof FolderSimulator)) {
        definition.append("\n" + parameter.name() + "\t" + String.join("\t", parameter.labels()));
      }
    }
    return definition.toString();
  }

  private static String reading(Simulator simulator) {
    if (simulator instanceof FolderSimulator solver) {
      return " " + solver.reading();
    }
    return simulator instanceof RemoteSimulator remote ? " " + remote.reading() : "";
  }

  private Runner runner(Simulator simulator, Setting settings) {
    Extension<ExecutorType> type =
        Executors.POINT.choose(settings.get("type"), LocalExecutorType.ID);
    Limits limits = Limits.of(settings);
    if (simulator instanceof FolderSimulator solver) {
      Executor executor =
          type.create().create(settings.without(Executors.COMMON.toArray(String[]::new)), progress);
      FolderWork work = new FolderWork(solver, new RunFolders(results, solver.definition()), store);
      return new FolderRunner(work, type.id(), executor, limits, threads, ledger, progress);
    }
    if (!type.id().equals(LocalExecutorType.ID)) {
      throw settings
          .get("type")
          .error(
              "this simulator works inside Quantifield, so '"
                  + type.id()
                  + "' has no folders to run",
              "Use the local executor, or a simulator of the type command or dakota.");
    }
    int jobs = LocalExecutorType.jobs(settings, threads);
    RunStore replies = new RunStore(results, definition(simulator), Optional.empty());
    return new InProcessRunner(simulator, jobs, limits, store, replies, ledger, progress);
  }

  /** The points of a design, each replaced by an earlier one from which it differs by rounding. */
  public List<double[]> asEarlier(List<double[]> points) {
    return named(points).stream()
        .map(point -> store.has(point.key()) ? point.values() : earlier().match(point.values()))
        .toList();
  }

  private EarlierPoints earlier() {
    earlier = earlier.or(() -> Optional.of(new EarlierPoints(parameters, glance())));
    return earlier.orElseThrow();
  }

  /** How many distinct points {@link #run} would simulate or wait for. Writes nothing. */
  public int missing(List<double[]> points) {
    if (lock.isEmpty()) {
      runner.scan();
    }
    AtomicInteger missing = new AtomicInteger();
    Workers.forEach(
        unknown(named(points)),
        threads,
        point -> {
          Optional<RunRecord> record = stored(point, damage -> {});
          if (record.filter(r -> !r.failed()).isEmpty() && reread(point, record).isEmpty()) {
            missing.incrementAndGet();
          }
        });
    return missing.get();
  }

  /** From now on, {@link #run} throws this rather than start a simulation. */
  public void storedOnly(InputException otherwise) {
    refusal = Optional.of(otherwise);
  }

  /** Takes the results folder until {@link #close}, waiting while another campaign has it. */
  public void lock() {
    if (lock.isEmpty()) {
      lock = Optional.of(ResultsLock.take(results, progress));
      store.sweep();
      if (store.keys().isEmpty()) {
        ledger.startFromEmptyStore();
      }
      fileReader.ifPresent(
          reader ->
              Rereading.update(
                  store, reader, name -> runner.folders().map(all -> all.path(name)), progress));
      runner.scan();
    }
  }

  /**
   * The outcome of each point, in order. A point that failed in this campaign is not tried again.
   *
   * @param points in the parameters' own units
   * @throws CancellationException if the user cancels; finished runs are kept
   * @throws SimulationsFailedException if the first runs show a fault in the set-up, or a server or
   *     queue stays away
   * @throws RunsPendingException if the user has to run the prepared folders first
   */
  public List<Outcome> run(List<double[]> points) {
    lock();
    List<Point> named = named(points);
    List<Point> todo = reuse(unknown(named));
    if (!todo.isEmpty()) {
      if (refusal.isPresent()) {
        throw refusal.get();
      }
      progress.begin("Simulating", todo.size());
    }
    while (!todo.isEmpty() && !ledger.shouldStop()) {
      runner.run(todo);
      todo = todo.stream().filter(point -> ledger.find(point.key()).isEmpty()).toList();
    }
    progress.checkCancelled();
    if (!todo.isEmpty() || ledger.haveAllFailedAlike()) {
      throw stopped();
    }
    align(named.stream().map(Point::key).distinct().toList());
    return named.stream().map(this::outcome).toList();
  }

  private SimulationsFailedException stopped() {
    List<Attempt> failures = ledger.failures();
    String first = inventory.describe(failures.get(0));
    return new SimulationsFailedException(
        ledger.haveAllFailedAlike()
            ? "The first "
                + failures.size()
                + " runs all failed alike, so no more were started.\n"
                + first
            : "The first run failed for a reason that all are likely to share, so no more were started. If only this point is at fault, give the same command again.\n"
                + first);
  }

  /** The reference mesh and the outputs; known once a run has succeeded. */
  public Layout layout() {
    return alignment.orElseThrow(() -> new IllegalStateException("No run has succeeded")).layout();
  }

  /**
   * The largest share of its range by which a history cuts a peak that a solver had between its
   * times.
   *
   * @param direction 1 for maxima, -1 for minima
   */
  public double peakLoss(String output, int direction) {
    return alignment.map(runs -> runs.peakLoss(output, direction)).orElse(0.0);
  }

  /** What became of the points so far. */
  public Tally tally() {
    return ledger.tally();
  }

  /** Every run of this simulator's definition in the results folder. Writes nothing. */
  public List<RunStatus> status() {
    runner.scan();
    return inventory.status(true);
  }

  /** The same without reading the runs' values, so it is quick and may miss damage. */
  public List<RunStatus> glance() {
    runner.scan();
    return inventory.status(false);
  }

  @Override
  public void close() {
    lock.ifPresent(ResultsLock::close);
    lock = Optional.empty();
  }

  private List<Point> named(List<double[]> points) {
    for (double[] values : points) {
      if (values.length != names.size()
          || !IntStream.range(0, values.length)
              .allMatch(j -> parameters.get(j).accepts(values[j]))) {
        throw new IllegalArgumentException(Arrays.toString(values) + " is no point of " + names);
      }
    }
    return points.stream().map(values -> Point.of(names, parameters, values.clone())).toList();
  }

  /** The distinct points that this campaign has not met. */
  private List<Point> unknown(List<Point> points) {
    Set<String> seen = new HashSet<>();
    return points.stream()
        .filter(p -> seen.add(p.key()) && ledger.find(p.key()).isEmpty())
        .toList();
  }

  private Optional<RunRecord> stored(Point point, Consumer<Finding> onDamage) {
    progress.checkCancelled();
    try {
      return store.find(point.key());
    } catch (DamagedException e) {
      onDamage.accept(e.finding("the run at " + point + " is read or made again"));
      return Optional.empty();
    }
  }

  /**
   * Enters the stored runs and returns the other points. Earlier failures come last, so that a few
   * bad points at the start of a design cannot stop it every time.
   */
  private List<Point> reuse(List<Point> points) {
    Set<Point> failed = ConcurrentHashMap.newKeySet();
    Set<Point> done = ConcurrentHashMap.newKeySet();
    Workers.forEach(
        points,
        threads,
        point -> {
          Optional<RunRecord> record = stored(point, damage -> damage.reportTo(progress));
          if (record.filter(r -> !r.failed()).isEmpty()) {
            record.ifPresent(r -> failed.add(point));
            record = reread(point, record).map(this::adopt);
          }
          if (record.isPresent()) {
            ledger.enter(point.key(), record.get());
            done.add(point);
          }
        });
    return points.stream()
        .filter(point -> !done.contains(point))
        .sorted(Comparator.comparing(failed::contains))
        .toList();
  }

  private Optional<Runner.Kept> reread(Point point, Optional<RunRecord> failure) {
    Optional<String> misfit =
        failure.map(RunRecord::attempt).filter(Attempt::misfit).map(Attempt::folder);
    return runner
        .reread(point)
        .filter(kept -> !misfit.equals(Optional.of(kept.attempt().folder())));
  }

  private RunRecord adopt(Runner.Kept kept) {
    RunRecord record = store.save(kept.attempt(), kept.result());
    runner.adopted(kept.attempt());
    return record;
  }

  private void align(List<String> keys) {
    List<RunRecord> fresh =
        keys.stream()
            .filter(key -> !snapshots.containsKey(key))
            .map(this::record)
            .filter(run -> !run.failed())
            .toList();
    if (fresh.isEmpty()) {
      return;
    }
    Alignment common = alignment.orElseGet(() -> new Alignment(store, fresh, progress));
    alignment = Optional.of(common);
    common.align(
        fresh,
        threads,
        (run, snapshot) -> snapshots.put(run.key(), snapshot),
        (run, reason) ->
            ledger.enter(run.key(), store.saveFailure(run.attempt().notFitting(reason))));
  }

  private RunRecord record(String key) {
    return ledger.find(key).orElseThrow();
  }

  private Outcome outcome(Point point) {
    String key = point.key();
    return snapshots.containsKey(key)
        ? new Outcome(point.values(), Optional.of(snapshots.get(key)), "")
        : new Outcome(point.values(), Optional.empty(), inventory.describe(record(key).attempt()));
  }
}
