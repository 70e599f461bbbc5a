package org.quantifield.study.internal.evaluate;

import java.util.List;
import org.quantifield.mesh.internal.Mask;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.surrogate.internal.Coefficients;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.Surrogate;

/**
 * The surrogate of one output, {@code offset + modes * coefficients(y)}, with its estimated error.
 *
 * @param error as a fraction of the standard deviation; NaN if unknown
 * @param field all entries
 * @param places those that are reported as numbers
 * @param pilot a few entries, on which the number of samples is chosen
 */
public record FittedOutput(
    Output output,
    Coefficients coefficients,
    double error,
    Entries field,
    Entries places,
    ModeBlocks pilot) {
  private static final int PILOT_ENTRIES = 64;

  /**
   * Some entries of the output.
   *
   * @param errors the RMS error of each; empty if unknown
   * @param widening the factor on the standard deviation of each; empty if there is none
   */
  public record Entries(ModeBlocks modes, double[] errors, double[] widening) {
    /** No entries. */
    static final Entries NONE =
        new Entries(new LoadedModes(0, List.of(), 0), new double[0], new double[0]);
  }

  static FittedOutput of(
      Output output, Surrogate surrogate, Fit.Accuracy accuracy, Geometry geometry) {
    Snapshots snapshots = surrogate.modes().snapshots();
    return new FittedOutput(
        output,
        surrogate.coefficients(),
        accuracy.error(),
        new Entries(surrogate.modes(), accuracy.field(), accuracy.widening()),
        new Entries(
            surrogate.on(geometry.atPlaces(output, snapshots)).modes(),
            geometry.atPlaces(output, accuracy.field()),
            geometry.atPlaces(output, accuracy.widening())),
        surrogate.on(evenlySpaced(snapshots, geometry.mask(output))).modes());
  }

  private static Snapshots evenlySpaced(Snapshots snapshots, Mask mask) {
    int[] defined = mask.defined(snapshots.size()).toArray();
    int count = Math.min(PILOT_ENTRIES, defined.length);
    double[][] rows = new double[snapshots.count()][count];
    double[] one = new double[1];
    for (int run = 0; run < rows.length; run++) {
      for (int k = 0; k < count; k++) {
        snapshots.read(run, defined[(int) ((k + 0.5) * defined.length / count)], 1, one);
        rows[run][k] = one[0];
      }
    }
    return Snapshots.of(rows);
  }

  /** All entries at a scaled point. */
  public double[] predict(double[] scaled, Parallel parallel) {
    return field.modes.expand(
        coefficients.at(new double[][] {scaled}, Parallel.SERIAL)[0], parallel);
  }

  /** The same with the modes in memory. */
  FittedOutput loaded(Parallel parallel) {
    return new FittedOutput(
        output,
        coefficients,
        error,
        new Entries(LoadedModes.of(field.modes, parallel), field.errors, field.widening),
        places,
        pilot);
  }

  /** The same with nothing to report as numbers. */
  public FittedOutput withoutPlaces() {
    return new FittedOutput(output, coefficients, error, field, Entries.NONE, pilot);
  }

  /** The surrogate of a weighted sum of entries, as a scalar. It needs just one mode. */
  public FittedOutput at(Probe probe) {
    Modes.Block sum = LoadedModes.of(field.modes, Parallel.SERIAL).sum(probe, coefficients.rank());
    double[][] weights = Dense.multiply(coefficients.weights(), Dense.transpose(sum.loadings()), 1);
    ModeBlocks unit =
        new LoadedModes(1, List.of(new Modes.Block(0, sum.offset(), new double[][] {{1}})), 1);
    Entries point =
        new Entries(unit, interpolate(probe, field.errors), interpolate(probe, field.widening));
    return new FittedOutput(
        output, new Coefficients(coefficients.basis(), weights), error, point, point, unit);
  }

  private static double[] interpolate(Probe probe, double[] values) {
    return values.length == 0 ? values : new double[] {probe.interpolate(values)};
  }
}
