package org.quantifield.study.internal.outputs;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.surrogate.internal.Modes;

/** Applies the linear steps of a quantity to the modes of its output, a few times at a time. */
public final class LinearParts {
  /** So many entries are in memory at once. */
  private static final int WINDOW = 1 << 17;

  private final Quantity quantity;
  private final FittedOutput.Entries source;
  private final Modes.Block sums;
  private final double[] errors;
  private final double[] widening;

  private LinearParts(FittedOutput fitted, Quantity quantity) {
    this.quantity = quantity;
    source = fitted.field();
    int size = quantity.linearPart().size();
    sums = new Modes.Block(0, new double[size], new double[size][fitted.coefficients().rank()]);
    errors = new double[source.errors().length == 0 ? 0 : size];
    boolean interpolates =
        !quantity.overRegion() && (!quantity.sumsTimeFirst() || quantity.timeFirst());
    widening = new double[source.widening().length == 0 || !interpolates ? 0 : size];
  }

  /** The surrogate of {@link Quantity#linearPart}, or the given one if no step is linear. */
  public static FittedOutput of(
      FittedOutput fitted, Quantity quantity, Geometry geometry, Parallel parallel) {
    if (!quantity.sumsSpaceFirst() && !quantity.sumsTimeFirst()) {
      return fitted;
    }
    LinearParts part = new LinearParts(fitted, quantity);
    for (Output window : quantity.of().windows(WINDOW)) {
      part.add(window, parallel);
    }
    FittedOutput.Entries entries = part.entries(fitted.errorModel());
    Output output = quantity.linearPart();
    return fitted.with(output, entries, entries.between(geometry.stencils(output)), geometry);
  }

  private void add(Output window, Parallel parallel) {
    Output of = quantity.of();
    int first = of.firstState(window);
    int[] entries = quantity.space().indices();
    if (IntStream.range(first, first + window.states()).allMatch(state -> timeWeight(state) == 0)) {
      return;
    }
    Modes.Block block =
        source
            .modes()
            .slice(first * of.stateSize(), window.size())
            .select(Limit.atAllTimes(window, entries), parallel);
    for (int state = first; state < first + window.states(); state++) {
      double inTime = timeWeight(state);
      for (int k = 0; k < entries.length && inTime != 0; k++) {
        double weight = inTime * (quantity.sumsSpaceFirst() ? quantity.space().weights()[k] : 1);
        int row = (state - first) * entries.length + k;
        int target = quantity.sumsSpaceFirst() ? quantity.sumsTimeFirst() ? 0 : state : entries[k];
        sums.offset()[target] += weight * block.offset()[row];
        Dense.add(weight, block.loadings()[row], sums.loadings()[target]);
        if (errors.length > 0) {
          errors[target] += weight * source.errors()[state * of.stateSize() + entries[k]];
        }
        if (widening.length > 0) {
          widening[target] += weight * source.widening()[state * of.stateSize() + entries[k]];
        }
      }
    }
  }

  private double timeWeight(int state) {
    int index = Arrays.binarySearch(quantity.time().indices(), state);
    return index < 0 ? 0 : quantity.sumsTimeFirst() ? quantity.time().weights()[index] : 1;
  }

  /** Over a region or a duration, the errors of the entries partly cancel. */
  private FittedOutput.Entries entries(Optional<ErrorModel> model) {
    Arrays.setAll(errors, i -> Math.abs(errors[i]));
    boolean adds = quantity.overRegion() || quantity.sumsTimeFirst() && !quantity.timeFirst();
    model
        .filter(known -> adds && known.residuals().length > 0)
        .ifPresent(
            known ->
                Arrays.setAll(
                    errors,
                    i ->
                        Math.min(
                            errors[i],
                            known.shape().inflation()
                                * ErrorModel.rms(known.residuals(sums.loadings()[i])))));
    return new FittedOutput.Entries(LoadedModes.divided(sums), errors, widening);
  }
}
