package org.quantifield.simulation.internal.execution;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.FaultyPlugin;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Simulators;
import org.quantifield.simulation.internal.Workers;
import org.quantifield.simulation.internal.store.Attempt;
import org.quantifield.simulation.internal.store.DamagedException;
import org.quantifield.simulation.internal.store.Point;
import org.quantifield.simulation.internal.store.RunRecord;
import org.quantifield.simulation.internal.store.RunStore;

/**
 * Calls a simulator on several threads of this process.
 *
 * @param replies where a {@link RemoteSimulator}'s replies are kept
 */
public record InProcessRunner(
    Simulator simulator,
    int jobs,
    Limits limits,
    RunStore store,
    RunStore replies,
    Ledger ledger,
    Progress progress)
    implements Runner {

  @Override
  public Optional<Kept> reread(Point point) {
    try {
      if (simulator instanceof RemoteSimulator remote) {
        Optional<RunRecord> reply = replies.find(point.key());
        if (reply.isPresent()) {
          Dataset result = remote.interpret(new Dataset(Optional.empty(), reply.get().fields()));
          store.check(result);
          return Optional.of(new Kept(reply.get().attempt(), result));
        }
      }
      return Optional.empty();
    } catch (DamagedException | SimulationException e) {
      return Optional.empty();
    }
  }

  @Override
  public void run(List<Point> points) {
    Workers.forEach(points, jobs, this::simulate);
  }

  private void simulate(Point point) {
    progress.checkCancelled();
    if (ledger.shouldStop()) {
      return;
    }
    ledger.started(point);
    RunRecord record = attempt(point);
    for (int retry = 0; retry < limits.retries() && record.failed(); retry++) {
      record = attempt(point);
    }
    ledger.ended(record);
  }

  private RunRecord attempt(Point point) {
    TimedRun run = new TimedRun(point.values().clone(), System.nanoTime(), this);
    Dataset result;
    try {
      if (simulator instanceof RemoteSimulator remote) {
        Dataset reply = remote.fetch(run.point(), limits.timeout(), progress);
        replies.save(new Attempt(point, run.seconds(), ""), reply);
        result = remote.interpret(reply);
      } else {
        result = simulator.simulate(run);
      }
      store.check(result);
    } catch (InputException | SimulationsFailedException e) {
      throw e;
    } catch (SimulationException | RuntimeException | LinkageError e) {
      progress.checkCancelled();
      ledger.consider(point, e);
      String reason =
          e instanceof SimulationException failure
              ? failure.getMessage()
              : "the simulator"
                  + FaultyPlugin.of(e, Simulators.POINT.foreign())
                      .map(name -> " of the plug-in " + name)
                      .orElse("")
                  + " broke down with "
                  + e;
      return store.saveFailure(
          new Attempt(point, run.seconds(), "")
              .failing(
                  run.isCancelled() && !(simulator instanceof RemoteSimulator)
                      ? Limits.timedOut(limits.timeout())
                      : Objects.toString(reason, "")));
    }
    return store.save(new Attempt(point, run.seconds(), ""), result);
  }

  private record TimedRun(double[] point, long start, InProcessRunner runner) implements Run {
    double seconds() {
      return (System.nanoTime() - start) / 1e9;
    }

    @Override
    public boolean isCancelled() {
      return runner.progress().isCancelled() || seconds() > runner.limits().timeout();
    }
  }
}
