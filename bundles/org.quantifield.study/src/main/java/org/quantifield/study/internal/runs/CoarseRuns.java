package org.quantifield.study.internal.runs;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.ForwardingProgress;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.mesh.internal.Transfer;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Solves;
import org.quantifield.results.internal.folder.ResultNames;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.internal.Campaign;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Outcome;
import org.quantifield.simulation.internal.Output;
import org.quantifield.simulation.internal.Resampled;
import org.quantifield.simulation.internal.RunsPendingException;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.simulation.internal.Tally;
import org.quantifield.study.internal.input.CoarseModel;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.coarse.TwoModels;

/**
 * The simulations of a study's coarse model, addressed by the fine model's scaled points. They have
 * a store and run folders of their own, in the results' folder {@code coarse}. For one calling
 * thread.
 */
public final class CoarseRuns {

  private static final String PREFIX = "The coarse model: ";

  private final RunSet fine;
  private final CoarseModel model;
  private final Campaign campaign;
  // For each of its parameters, the index among the fine model's.
  private final int[] parameters;
  private final Map<DoubleBuffer, double[]> recorded = new HashMap<>();
  private final Map<DoubleBuffer, Outcome> outcomes = new LinkedHashMap<>();
  private final Map<String, Optional<List<Probe>>> stencils = new HashMap<>();
  private Optional<Transfer> transfer = Optional.empty();

  /** Says which model a report is about. */
  private static final class Labelled extends ForwardingProgress implements Finding.Listener {
    private final Progress listener;

    Labelled(Progress listener) {
      super(listener);
      this.listener = listener;
    }

    @Override
    public void begin(String task, long steps) {
      super.begin(task + " (coarse model)", steps);
    }

    @Override
    public void note(String message) {
      super.note(PREFIX + message);
    }

    @Override
    public void warn(String message) {
      super.warn(PREFIX + message);
    }

    @Override
    public void found(Finding finding) {
      new Finding(finding.id(), finding.subject(), PREFIX + finding.message()).reportTo(listener);
    }
  }

  /** Checks the executor, and touches nothing on disk. */
  CoarseRuns(RunSet fine, CoarseModel model) {
    this.fine = fine;
    this.model = model;
    Study study = fine.study();
    Labelled progress = new Labelled(fine.parallel().progress());
    campaign =
        new Campaign(
            model.simulator(),
            model.executor(),
            fine.folder().resolve(ResultNames.COARSE),
            fine.parallel().threads(),
            progress);
    parameters =
        model.simulator().parameters().stream()
            .mapToInt(parameter -> study.names().indexOf(parameter.name()))
            .toArray();
    if (model.simulator() instanceof RecordedSimulator table) {
      // Scaling and unscaling would miss them by a rounding error.
      table.points().forEach(point -> recorded.put(DoubleBuffer.wrap(study.scale(point)), point));
    }
    model.notices(study.simulator()).forEach(progress::found);
  }

  /** The points of its runs, if it can make no others. */
  public Optional<List<double[]>> recordedPoints() {
    return model.simulator() instanceof RecordedSimulator table
        ? Optional.of(table.points().stream().map(fine.study()::scale).toList())
        : Optional.empty();
  }

  private List<double[]> unscale(List<double[]> points) {
    return campaign.asEarlier(
        points.stream()
            .map(
                point ->
                    recorded.getOrDefault(
                        DoubleBuffer.wrap(point), Dense.pick(fine.unscale(point), parameters)))
            .toList());
  }

  /** How many of the points are not in the store. */
  public int missing(List<double[]> points) {
    return campaign.missing(unscale(points));
  }

  /** Simulates what is missing, and returns those of the given arrays that have a result. */
  public List<double[]> run(List<double[]> points) {
    // Every command takes the two locks in this order.
    fine.campaign().lock();
    List<Outcome> results;
    try {
      results = fine.timed(() -> campaign.run(unscale(points)));
    } catch (SimulationsFailedException e) {
      throw new SimulationsFailedException(PREFIX + e.getMessage());
    } catch (RunsPendingException e) {
      throw new RunsPendingException(PREFIX + e.getMessage());
    }
    IntStream.range(0, points.size())
        .forEach(k -> outcomes.put(DoubleBuffer.wrap(points.get(k)), results.get(k)));
    return IntStream.range(0, points.size())
        .filter(k -> results.get(k).snapshot().isPresent())
        .mapToObj(points::get)
        .toList();
  }

  /** What stands for an output of the fine model, at points that have a result. */
  public TwoModels.CoarseOutput output(List<double[]> points, Output wanted) {
    Layout layout = campaign.layout();
    int index =
        model.outputFor(
            wanted.name(),
            fine.outputs().stream().map(Output::name).toList(),
            layout.outputs().stream().map(Output::name).toList());
    Output given = layout.outputs().get(index);
    Output timed = given.isHistory() && wanted.isHistory() ? given.at(wanted.times()) : given;
    Snapshots snapshots =
        new StoredSnapshots(
            points.stream()
                .map(
                    point ->
                        Resampled.of(
                            outcomes.get(DoubleBuffer.wrap(point)).snapshot().orElseThrow(),
                            index,
                            timed))
                .toList(),
            index,
            timed.size());
    return new TwoModels.CoarseOutput(
        snapshots,
        stencils
            .computeIfAbsent(
                wanted.name(),
                name ->
                    CarriedSnapshots.stencils(layout, given, fine.geometry(), wanted, transfer()))
            .map(known -> new CarriedSnapshots(snapshots, wanted, known)));
  }

  private Optional<Transfer> transfer() {
    transfer =
        transfer.or(
            () ->
                campaign
                    .layout()
                    .mesh()
                    .flatMap(
                        from ->
                            fine.geometry().layout().mesh().map(to -> Transfer.between(from, to))));
    return transfer;
  }

  /** How many runs have failed, and why the first few did. */
  public String failures() {
    return RunSet.failures(outcomes.values());
  }

  /** What became of the runs so far, and what they cost beside those of the fine model. */
  Solves.Coarse solves() {
    Tally tally = campaign.tally();
    return new Solves.Coarse(tally.started(), tally.reused(), tally.failed(), model.cost());
  }

  /** The store and the executor. */
  public Campaign campaign() {
    return campaign;
  }
}
