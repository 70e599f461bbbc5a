package org.quantifield.study.internal.outputs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.mesh.internal.Mask;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Scores;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * The surrogate of one output, {@code offset + modes * coefficients(y)}, with its estimated error.
 * Where its logarithm was fitted, the {@link Entries} take the exponential of that. For a maximum
 * or a minimum, the one mode is 1 and its factor is the extreme of another output's entries.
 *
 * @param error as a fraction of the standard deviation; NaN if unknown
 * @param field all entries
 * @param places those that are reported as numbers
 * @param pilot a few entries that stand for the field
 * @param runs the scaled points that it rests on
 * @param errorModel empty if there is no error estimate, or no need of intervals
 */
public record FittedOutput(
    Output output,
    Coefficients coefficients,
    Optional<Extreme> extreme,
    double error,
    Entries field,
    Entries places,
    Entries pilot,
    List<double[]> runs,
    Optional<ErrorModel> errorModel) {
  private static final int PILOT_ENTRIES = 64;

  /** Joins the fit of one output to its runs, which must have been made or read. */
  public static FittedOutput of(
      RunSet runs, Output output, List<double[]> points, Fit.OfOutput fit) {
    Geometry geometry = runs.geometry();
    Snapshots snapshots = runs.snapshots(points, output);
    Fit.Accuracy accuracy = fit.accuracy();
    Entries field =
        new Entries(
            new Modes(fit.scaled(snapshots), fit.mixing()),
            accuracy.field(),
            accuracy.widening(),
            fit.exponentials());

    return new FittedOutput(
        output,
        new Coefficients(fit.basis(), fit.weights()),
        Optional.empty(),
        accuracy.error(),
        field,
        fit.exponentials().isPresent()
            ? field.between(geometry.stencils(output))
            : new Entries(
                new Modes(geometry.atPlaces(output, snapshots), fit.mixing()),
                geometry.atPlaces(output, accuracy.field()),
                geometry.atPlaces(output, accuracy.widening()),
                Optional.empty()),
        pilot(field, geometry.mask(output)),
        points,
        Optional.empty());
  }

  private static Entries pilot(Entries field, Mask mask) {
    int[] defined = mask.defined(field.modes().size()).toArray();
    int count = Math.min(PILOT_ENTRIES, defined.length);
    return field.at(
        IntStream.range(0, count)
            .map(k -> defined[(int) ((k + 0.5) * defined.length / count)])
            .toArray());
  }

  /** Whether the logarithm of the output was fitted, or of the one whose extreme this is. */
  public boolean isLogarithmic() {
    return field.exponentials().or(() -> extreme.flatMap(Extreme::exponentials)).isPresent();
  }

  /** The factors of the modes. */
  public Scores scores() {
    return extreme.isPresent() ? extreme.get() : coefficients;
  }

  /** All entries at a scaled point. */
  public double[] predict(double[] scaled, Parallel parallel) {
    return field.expand(scores().at(new double[][] {scaled}, Parallel.SERIAL)[0], parallel);
  }

  /** The same with a model of its errors, so that its statistics get intervals. */
  public FittedOutput with(ErrorModel model) {
    return new FittedOutput(
        output, coefficients, extreme, error, field, places, pilot, runs, Optional.of(model));
  }

  /** The same with the modes in memory. Those of a long history stay in the store, if they must. */
  public FittedOutput loaded(Parallel parallel) {
    if (output.isHistory()
        && (long) output.size() * Double.BYTES * (coefficients.rank() + 4)
            > Runtime.getRuntime().maxMemory() / 4) {
      return this;
    }
    return new FittedOutput(
        output,
        coefficients,
        extreme,
        error,
        field.loaded(parallel),
        places,
        pilot,
        runs,
        errorModel);
  }

  /** The same with these entries as its places. */
  public FittedOutput withPlaces(int[] entries) {
    return new FittedOutput(
        output, coefficients, extreme, error, field, field.at(entries), pilot, runs, errorModel);
  }

  /** The same for maps alone, with no places and no intervals. */
  public FittedOutput forMaps() {
    return new FittedOutput(
        output,
        coefficients,
        extreme,
        error,
        field,
        field.at(new int[0]),
        pilot,
        runs,
        Optional.empty());
  }

  /**
   * The surrogate at a point between some entries, as a scalar. Unless it is a logarithm's, it
   * needs just one mode.
   */
  public FittedOutput at(Probe probe) {
    if (extreme.isPresent()) {
      return this;
    }
    Entries point = field.between(List.of(probe));
    if (point.exponentials().isPresent()) {
      return new FittedOutput(
          output, coefficients, extreme, error, point, point, point, runs, errorModel);
    }
    Modes.Block block = point.all();
    Entries scalar = Entries.unit(block.offset()[0], point.errors(), point.widening());
    Coefficients combined =
        new Coefficients(
            coefficients.basis(),
            Dense.multiply(coefficients.weights(), Dense.transpose(block.loadings()), 1));
    return new FittedOutput(
        output,
        combined,
        Optional.empty(),
        error,
        scalar,
        scalar,
        scalar,
        runs,
        errorModel.map(model -> model.combined(block.loadings()[0])));
  }

  /** The surrogate of some of the times of a history, for maps alone. */
  public FittedOutput window(Output window, Geometry geometry) {
    Entries part = field.slice(output.firstState(window) * output.stateSize(), window.size());
    return with(window, part, part.at(new int[0]), geometry);
  }

  /** The surrogate of other entries, which are linear in those of this one. */
  FittedOutput with(Output other, Entries all, Entries reported, Geometry geometry) {
    return new FittedOutput(
        other,
        coefficients,
        Optional.empty(),
        error,
        all,
        reported,
        pilot(all, geometry.mask(other)),
        runs,
        errorModel);
  }

  /** The surrogate at some points between its entries, with no field beside them. */
  public FittedOutput between(List<Probe> stencils) {
    Entries points = field.between(stencils);
    return new FittedOutput(
        output, coefficients, extreme, error, points, points, pilot, runs, errorModel);
  }

  /** The surrogate of a quantity that is the largest or the smallest of these entries. */
  public FittedOutput extreme(
      Quantity quantity, List<Distribution> distributions, Parallel parallel) {
    Extreme taken =
        Extreme.of(this, quantity.entries(), quantity.direction(), distributions, parallel);
    Entries scalar =
        Entries.unit(
            0,
            field.errors().length == 0
                ? new double[0]
                : new double[] {
                  taken.errorAt(coefficients.at(Dense.of(runs), parallel), field.errors())
                },
            new double[0]);
    return new FittedOutput(
        quantity.output(),
        coefficients,
        Optional.of(taken),
        error,
        scalar,
        scalar,
        scalar,
        runs,
        errorModel);
  }

  /** The value at one place, in the form of a maximum. */
  public Extreme extremeAt(int place) {
    return extreme.orElseGet(() -> Extreme.of(coefficients, places.at(new int[] {place}), place));
  }
}
