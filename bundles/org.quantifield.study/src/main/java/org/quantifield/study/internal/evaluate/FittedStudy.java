package org.quantifield.study.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Surrogate;

/**
 * The second stage: a study with the surrogate of each output. Immutable and thread-safe. It reads
 * the stored runs as it goes, so it needs their {@link RunSet} open, unless it is {@link #loaded}.
 */
public record FittedStudy(
    Study study, Geometry geometry, Fit fit, Reduction reduction, List<FittedOutput> outputs)
    implements Evaluator {
  /** Joins a fit to its runs, which must have been made or read. */
  public static FittedStudy of(RunSet runs, Reduction reduction, Fit fit) {
    List<FittedOutput> outputs =
        IntStream.range(0, fit.outputs().size())
            .mapToObj(
                k ->
                    FittedOutput.of(
                        runs,
                        runs.outputs().get(k),
                        fit.points(),
                        fit.basis(),
                        fit.outputs().get(k)))
            .toList();
    return new FittedStudy(runs.study(), runs.geometry(), fit, reduction, outputs);
  }

  /** The surrogate of the output at an index, in terms of its runs. */
  public static Surrogate surrogate(RunSet runs, Fit fit, int index) {
    Fit.OfOutput stored = fit.outputs().get(index);
    return new Surrogate(
        new Modes(runs.snapshots(fit.points(), runs.outputs().get(index)), stored.mixing()),
        new Coefficients(fit.basis(), stored.weights()));
  }

  /**
   * The same with all that statistics need: the models of the errors, and the quantities as further
   * outputs.
   */
  public FittedStudy forStatistics(Parallel parallel) {
    Optional<ErrorShape> shape = ErrorShape.of(study, fit);
    List<FittedOutput> all = new ArrayList<>();
    for (FittedOutput output : outputs) {
      Fit.OfOutput stored = fit.outputs().get(all.size());
      all.add(
          shape
              .map(known -> output.with(ErrorModel.of(known, stored, fit.checks().size())))
              .orElse(output));
    }
    for (Quantity quantity : geometry.targets().quantities()) {
      all.add(
          all.get(geometry.layout().outputs().indexOf(quantity.of()))
              .quantity(quantity, study.designDistributions(), parallel));
    }
    return new FittedStudy(study, geometry, fit, reduction, all);
  }

  /** The same with all modes in memory, where they outlive the runs and their lock. */
  public FittedStudy loaded(Parallel parallel) {
    return new FittedStudy(
        study,
        geometry,
        fit,
        reduction,
        outputs.stream().map(output -> output.loaded(parallel)).toList());
  }

  /** The surrogate of one of the outputs. */
  public FittedOutput of(Output output) {
    return outputs.stream()
        .filter(fitted -> fitted.output().equals(output))
        .findFirst()
        .orElseThrow();
  }

  /** An output or a quantity at a point in the parameters' units. */
  public Field predict(Output output, double[] point, Parallel parallel) {
    Optional<Quantity> quantity = geometry.targets().quantity(output);
    if (quantity.isPresent()) {
      return Field.scalar(
          output.name(),
          quantity.get().apply(predict(quantity.get().of(), point, parallel).values()));
    }
    double[] values = of(output).predict(study.scale(point), parallel);
    return new Field(output.name(), output.location(), geometry.mask(output).hide(values));
  }

  @Override
  public double error(Output output) {
    return of(output).error();
  }

  @Override
  public OutputStatistics statistics(Scenario scenario, Output output, Parallel parallel) {
    try {
      ScenarioSampler sampler =
          new ScenarioSampler(of(output), scenario, study.statistics(), study.inputs(), parallel);
      double[][] samples = sampler.enoughSamples();
      FieldStatistics field = sampler.ofField(samples);
      int[] hotSpots = HotSpots.of(geometry, output, field);
      FittedOutput placed =
          geometry.places(output).isEmpty() ? of(output).withPlaces(hotSpots) : of(output);
      return new ScenarioSampler(placed, scenario, study.statistics(), study.inputs(), parallel)
          .statistics(samples, field, hotSpots);
    } catch (DesignException e) {
      throw e.at(study.settings().get("scenarios"));
    }
  }
}
