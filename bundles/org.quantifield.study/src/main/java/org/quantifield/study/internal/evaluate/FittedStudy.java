package org.quantifield.study.internal.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.simulation.internal.Output;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.errors.ErrorShape;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.study.internal.outputs.LinearParts;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Surrogate;

/**
 * The second stage: a study with the surrogate of each output. Immutable and thread-safe. It reads
 * the stored runs as it goes, so it needs their {@link RunSet} open, unless it is {@link #loaded}.
 */
public record FittedStudy(
    Study study,
    Geometry geometry,
    Fit fit,
    Reduction reduction,
    List<FittedOutput> outputs,
    Map<String, PeakQuantity> peakQuantities)
    implements Evaluator {

  // The modes of one output are kept for its statistics if they are at most so many numbers: 128
  // MB.
  private static final int MOST_LOADED = 1 << 24;

  /** Joins a fit to its runs, which must have been made or read. */
  public static FittedStudy of(RunSet runs, Reduction reduction, Fit fit) {
    List<FittedOutput> outputs =
        IntStream.range(0, fit.outputs().size())
            .mapToObj(
                k ->
                    FittedOutput.of(
                        runs, runs.outputs().get(k), fit.points(), fit.outputs().get(k)))
            .toList();
    return new FittedStudy(runs.study(), runs.geometry(), fit, reduction, outputs, Map.of());
  }

  /**
   * The surrogate of the output at an index, in terms of its runs, on the scale that was fitted.
   */
  public static Surrogate surrogate(RunSet runs, Fit fit, int index) {
    Fit.OfOutput stored = fit.outputs().get(index);
    return new Surrogate(
        new Modes(
            stored.scaled(runs.snapshots(fit.points(), runs.outputs().get(index))),
            stored.mixing()),
        new Coefficients(stored.basis(), stored.weights()));
  }

  /**
   * The same with all that statistics need: the models of the errors, and the quantities as further
   * outputs.
   */
  public FittedStudy forStatistics(Parallel parallel) {
    Map<Basis, Optional<ErrorShape>> shapes = new IdentityHashMap<>();
    List<FittedOutput> all = new ArrayList<>();
    for (FittedOutput output : outputs) {
      Fit.OfOutput stored = fit.outputs().get(all.size());
      all.add(
          shapes
              .computeIfAbsent(stored.basis(), basis -> ErrorShape.of(study, fit, basis))
              .map(known -> output.with(ErrorModel.of(known, stored, fit.checks().size())))
              .orElse(output));
    }
    Map<String, PeakQuantity> sampled = new HashMap<>();
    for (Quantity quantity : geometry.targets().quantities()) {
      FittedOutput linear =
          LinearParts.of(
              all.get(geometry.layout().outputs().indexOf(quantity.of())),
              quantity,
              geometry,
              parallel);
      boolean scalar = quantity.output().size() == 1;
      if (quantity.isLinear()) {
        all.add(scalar ? linear.at(Geometry.stencil(0)) : linear);
      } else if (scalar && quantity.direction() != 0) {
        all.add(linear.extreme(quantity, study.designDistributions(), parallel));
      } else {
        sampled.put(
            quantity.name(),
            new PeakQuantity(quantity, linear, geometry, study.designDistributions(), parallel));
      }
    }
    return new FittedStudy(study, geometry, fit, reduction, all, sampled);
  }

  /** The same with all modes in memory, where they outlive the runs and their lock. */
  public FittedStudy loaded(Parallel parallel) {
    return new FittedStudy(
        study,
        geometry,
        fit,
        reduction,
        outputs.stream().map(output -> output.loaded(parallel)).toList(),
        peakQuantities);
  }

  /**
   * The surrogate of one of the outputs, or of some of its times. It is no {@link #peakQuantity}.
   */
  public FittedOutput of(Output output) {
    FittedOutput whole =
        outputs.stream()
            .filter(fitted -> fitted.output().name().equals(output.name()))
            .findFirst()
            .orElseThrow();
    return whole.output().equals(output) ? whole : whole.window(output, geometry);
  }

  /** The quantity of this output's name, if it is one that has no modes. */
  public Optional<PeakQuantity> peakQuantity(Output output) {
    return Optional.of(output.name()).filter(peakQuantities::containsKey).map(peakQuantities::get);
  }

  /** An output, some of its times, or a quantity at a point in the parameters' units. */
  public Field predict(Output output, double[] point, Parallel parallel) {
    double[] values =
        geometry
            .targets()
            .quantity(output)
            .map(quantity -> quantity.apply(predict(quantity.of(), point, parallel).values()))
            .orElseGet(() -> of(output).predict(study.scale(point), parallel));
    return new Field(output.name(), output.location(), geometry.mask(output).hide(values));
  }

  @Override
  public double error(Output output) {
    return of(geometry.targets().quantity(output).map(Quantity::of).orElse(output)).error();
  }

  @Override
  public OutputStatistics statistics(Scenario scenario, Output output, Parallel parallel) {
    try {
      if (peakQuantity(output).isPresent()) {
        return peakQuantity(output)
            .get()
            .statistics(scenario, study.statistics(), study.inputs(), parallel);
      }
      // Each statistic goes through the modes, so they are formed only once if there is room.
      FittedOutput fitted =
          (long) output.size() * of(output).coefficients().rank() <= MOST_LOADED
              ? of(output).loaded(parallel)
              : of(output);
      ScenarioSampler sampler = sampler(fitted, scenario, parallel);
      double[][] samples = sampler.enoughSamples();
      FieldStatistics field = sampler.ofField(samples);
      int[] hotSpots = HotSpots.of(geometry, output, field);
      FittedOutput placed =
          geometry.places(output).isEmpty() ? fitted.withPlaces(hotSpots) : fitted;
      return sampler(placed, scenario, parallel).statistics(samples, field, hotSpots);
    } catch (DesignException e) {
      throw e.at(study.settings().get("scenarios"));
    }
  }

  @Override
  public SeriesStatistics series(
      Scenario scenario, Output output, Parallel parallel, Consumer<OutputStatistics> listener) {
    try {
      double[][] samples = sampler(of(output), scenario, parallel).enoughSamples();
      SeriesStatistics.Source source =
          new SeriesStatistics.Source() {
            @Override
            public OutputStatistics window(Output window) {
              // Each statistic goes through the modes, so they are formed only once.
              return sampler(
                      of(output).window(window, geometry).loaded(parallel), scenario, parallel)
                  .statistics(samples);
            }

            @Override
            public OutputStatistics between(List<Probe> stencils) {
              return sampler(of(output).between(stencils), scenario, parallel).statistics(samples);
            }
          };
      return SeriesStatistics.of(geometry, output, source, listener);
    } catch (DesignException e) {
      throw e.at(study.settings().get("scenarios"));
    }
  }

  private ScenarioSampler sampler(FittedOutput fitted, Scenario scenario, Parallel parallel) {
    return new ScenarioSampler(fitted, scenario, study.statistics(), study.inputs(), parallel);
  }
}
