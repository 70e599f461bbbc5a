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

  // Each sample of a logarithm's sums takes an exponential for each term. All sums together have
  // about so many terms, and
  // each at most so many. Each may have the fewest, unless a map has no room for them; it then has
  // the least.
  private static final int ALL_TERMS = 1 << 12;
  private static final int MOST_TERMS = 512;
  private static final int FEWEST_TERMS = 16;
  private static final int LEAST_TERMS = 4;

  private final Quantity quantity;
  private final Entries source;
  private final Modes.Block sums;
  private final Optional<ExponentialSums> exponentialSums;
  private final double[] errors;
  private final double[] widening;

  private LinearParts(FittedOutput fitted, Quantity quantity) {
    this.quantity = quantity;
    source = fitted.field();
    int size = quantity.linearPart().size();
    int linear = source.exponentials().isPresent() ? 0 : size;
    sums = new Modes.Block(0, new double[linear], new double[linear][fitted.coefficients().rank()]);
    int terms =
        Math.max(
            LEAST_TERMS,
            Math.min(
                Math.min(MOST_TERMS, Contenders.room(fitted) / size),
                Math.max(FEWEST_TERMS, ALL_TERMS / size)));
    exponentialSums =
        source
            .exponentials()
            .map(
                known ->
                    new ExponentialSums(
                        known,
                        size,
                        Dense.meanRow(
                            fitted.coefficients().at(Dense.of(fitted.runs()), Parallel.SERIAL)),
                        terms));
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
      part.exponentialSums.ifPresent(ExponentialSums::shorten);
    }
    Entries entries = part.entries(fitted);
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
        if (exponentialSums.isPresent()) {
          exponentialSums
              .get()
              .add(target, weight, state * of.stateSize() + entries[k], block.loadings()[row]);
        } else {
          sums.offset()[target] += weight * block.offset()[row];
          Dense.add(weight, block.loadings()[row], sums.loadings()[target]);
        }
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

  private Entries entries(FittedOutput fitted) {
    Arrays.setAll(errors, i -> Math.abs(errors[i]));
    if (exponentialSums.isEmpty()) {
      Arrays.setAll(errors, i -> cancelled(errors[i], sums.loadings()[i], fitted));
      return new Entries(LoadedModes.divided(sums), errors, widening, Optional.empty());
    }
    ExponentialSums.Result result = exponentialSums.get().finish();
    double[] relative = result.exponentials().errors();
    for (int i = 0; i < relative.length; i++) {
      // Over the runs, each coefficient has a mean square of at most 1 / runs.
      double merging = result.scatter()[i] / fitted.runs().size() / 2;
      double error =
          Math.hypot(cancelled(relative[i], result.modes().loadings()[i], fitted), merging);
      errors[i] =
          relative[i] > 0
              ? errors[i] * error / relative[i]
              : error * Math.abs(result.exponentials().factors()[i]);
      relative[i] = error;
    }
    return new Entries(
        LoadedModes.divided(result.modes()), errors, widening, Optional.of(result.exponentials()));
  }

  /** Over a region or a duration, the errors of the entries partly cancel. */
  private double cancelled(double sum, double[] loadings, FittedOutput fitted) {
    boolean adds = quantity.overRegion() || quantity.sumsTimeFirst() && !quantity.timeFirst();
    return fitted
        .errorModel()
        .filter(model -> adds && model.residuals().length > 0)
        .map(
            model ->
                Math.min(
                    sum, model.shape().inflation() * ErrorModel.rms(model.residuals(loadings))))
        .orElse(sum);
  }
}
