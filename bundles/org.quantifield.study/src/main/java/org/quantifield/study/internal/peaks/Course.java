package org.quantifield.study.internal.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.Extremes;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.outputs.Entries;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.Reducer;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * One entry of a history's surrogate at all its times.
 *
 * @param modes a row for each time, on a scale on which larger means larger
 * @param exponentials of those times, if that scale is the logarithm
 */
record Course(Modes.Block modes, Optional<Exponentials> exponentials) {

  /** The samples of so many times are in memory at once. */
  private static final int TIMES_AT_ONCE = 32;

  /** Those of some entries, which are given in rising order. */
  static List<Course> of(FittedOutput linear, int[] entries) {
    Output output = linear.output();
    Entries field = linear.field();
    int span = entries[entries.length - 1] - entries[0] + 1;
    int[] shifted = Arrays.stream(entries).map(entry -> entry - entries[0]).toArray();
    // Neighbours are read together, and entries that lie far apart one by one.
    List<Modes.Block> states =
        span > 16 * entries.length || output.stateSize() == 1
            ? byState(field.at(Limit.atAllTimes(output, entries)).all(), entries.length)
            : IntStream.range(0, output.states())
                .mapToObj(
                    k ->
                        field
                            .modes()
                            .slice(k * output.stateSize() + entries[0], span)
                            .select(shifted, Parallel.SERIAL))
                .toList();
    return IntStream.range(0, entries.length)
        .mapToObj(
            i -> {
              int[] times = Limit.atAllTimes(output, new int[] {entries[i]});
              Modes.Block modes =
                  new Modes.Block(
                      0,
                      states.stream().mapToDouble(state -> state.offset()[i]).toArray(),
                      states.stream().map(state -> state.loadings()[i]).toArray(double[][]::new));
              return new Course(
                  field.scaled(modes, k -> times[k]),
                  field.exponentials().map(all -> all.at(times)));
            })
        .toList();
  }

  private boolean hasSums() {
    return exponentials.filter(known -> !known.terms().isEmpty()).isPresent();
  }

  private double unscaled(int time, double value) {
    return exponentials.isPresent() ? exponentials.get().unscaled(time, value) : value;
  }

  /** Its values at a row of coefficients. */
  double[] values(double[] row) {
    double[] values = modes.expand(row);
    Arrays.setAll(
        values,
        k ->
            hasSums()
                ? Exponentials.sum(exponentials.orElseThrow().terms().get(k), row)
                : unscaled(k, values[k]));
    return values;
  }

  private static List<Modes.Block> byState(Modes.Block all, int size) {
    return IntStream.range(0, all.offset().length / size)
        .mapToObj(
            k ->
                new Modes.Block(
                    0,
                    Arrays.copyOfRange(all.offset(), k * size, (k + 1) * size),
                    Arrays.copyOfRange(all.loadings(), k * size, (k + 1) * size)))
        .toList();
  }

  /**
   * Its extreme, or the time of that, for each row of coefficients. Times that cannot win within
   * the rows' box are skipped.
   */
  double[] peaks(Reducer time, double[][] rows, double[][] columns, Extremes[] box) {
    if (hasSums()) {
      return Arrays.stream(rows)
          .map(this::values)
          .mapToDouble(values -> time.apply(k -> values[k]))
          .toArray();
    }
    int sign = time.direction();
    int leader = Quantity.extremeEntry(modes.expand(rows[0]), time.indices(), sign);
    int[] contenders =
        Arrays.stream(time.indices())
            .filter(
                k -> {
                  double lead = largestLead(k, leader, sign, box);
                  return lead > 0 || lead == 0 && k <= leader;
                })
            .toArray();
    double[] best = new double[rows.length];
    int[] when = new int[rows.length];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    for (int from = 0; from < contenders.length; from += TIMES_AT_ONCE) {
      int[] some =
          Arrays.copyOfRange(contenders, from, Math.min(contenders.length, from + TIMES_AT_ONCE));
      double[][] products =
          Dense.multiply(
              Arrays.stream(some).mapToObj(k -> modes.loadings()[k]).toArray(double[][]::new),
              columns,
              rows.length);
      for (int c = 0; c < some.length; c++) {
        keepBest(products[c], modes.offset()[some[c]], sign, some[c], best, when);
      }
    }
    Arrays.setAll(
        best, i -> time.isExtreme() ? unscaled(when[i], sign * best[i]) : time.weights()[when[i]]);
    return best;
  }

  /** The most by which one time can beat another, for coefficients within a box. */
  private double largestLead(int time, int other, int sign, Extremes[] box) {
    double lead = sign * (modes.offset()[time] - modes.offset()[other]);
    for (int m = 0; m < box.length; m++) {
      double slope = sign * (modes.loadings()[time][m] - modes.loadings()[other][m]);
      lead += Math.max(slope * box[m].max(), slope * box[m].min());
    }
    return lead;
  }

  private static void keepBest(
      double[] products, double offset, int sign, int time, double[] best, int[] when) {
    for (int i = 0; i < products.length; i++) {
      double value = sign * (offset + products[i]);
      if (value > best[i]) {
        best[i] = value;
        when[i] = time;
      }
    }
  }
}
