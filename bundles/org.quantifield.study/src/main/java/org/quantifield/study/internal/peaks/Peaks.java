package org.quantifield.study.internal.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.Extremes;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.outputs.Contenders;
import org.quantifield.study.internal.outputs.Extreme;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.Reducer;
import org.quantifield.surrogate.internal.Modes;

/**
 * Some entries of a quantity that is neither linear nor one plain extreme, as a function of the
 * coefficients of its output. Thread-safe.
 *
 * @param errors the surrogate's error of each entry, in the quantity's units; empty if unknown
 * @param values gives a row of all entries for each row of coefficients
 */
public record Peaks(double[] errors, UnaryOperator<double[][]> values) {
  /** A time of a long history keeps at least so many entries that may be its extreme. */
  private static final int LEAST_ROOM = 2000;

  /** The samples of so many times are in memory at once. */
  private static final int TIMES_AT_ONCE = 32;

  /** The error at the peak of an entry comes from its courses in so many runs. */
  private static final int ERROR_RUNS = 16;

  /** Gives some entries of a quantity, in rising order, from the surrogate of its linear part. */
  public static Function<int[], Peaks> of(
      FittedOutput linear,
      Quantity quantity,
      Geometry geometry,
      List<Distribution> distributions,
      Parallel parallel) {
    if (!quantity.space().isExtreme()) {
      return entries -> overTime(linear, quantity.time(), entries);
    }
    Peaks all = overSpace(linear, quantity, geometry, distributions, parallel);
    return entries ->
        entries.length == quantity.output().size()
            ? all
            : all.between(Arrays.stream(entries).mapToObj(Geometry::stencil).toList());
  }

  /** The extreme over space at each time, and then any step over time. */
  private static Peaks overSpace(
      FittedOutput linear,
      Quantity quantity,
      Geometry geometry,
      List<Distribution> distributions,
      Parallel parallel) {
    Output output = linear.output();
    int room = Math.max(LEAST_ROOM, Contenders.room(linear) / output.states());
    FittedOutput loaded =
        output.size() <= Contenders.room(linear) ? linear.loaded(parallel) : linear;
    List<Extreme> extremes =
        output.windows(1).stream()
            .map(
                state ->
                    Extreme.of(
                        loaded.window(state, geometry),
                        quantity.entries(),
                        quantity.space().direction(),
                        distributions,
                        room,
                        parallel))
            .toList();
    double[][] atRuns = linear.coefficients().at(Dense.of(linear.runs()), parallel);
    // The error of an extreme is that of the entries at which it lies in the runs.
    double[] errors =
        linear.field().errors().length == 0
            ? new double[0]
            : extremes.stream()
                .map(Extreme::envelope)
                .mapToDouble(
                    envelope ->
                        ErrorModel.rms(
                            Arrays.stream(atRuns)
                                .mapToDouble(row -> envelope.error(envelope.peak(row, 0).entry()))
                                .toArray()))
                .toArray();
    Reducer time = quantity.time();
    UnaryOperator<double[]> atAllTimes =
        row ->
            extremes.stream()
                .mapToDouble(
                    extreme -> extreme.direction() * extreme.envelope().peak(row, 0).value())
                .toArray();
    UnaryOperator<double[][]> values =
        rows ->
            Arrays.stream(rows)
                .map(atAllTimes)
                .map(course -> time.keeps() ? course : new double[] {time.apply(k -> course[k])})
                .toArray(double[][]::new);
    return new Peaks(
        time.keeps() || errors.length == 0
            ? errors
            : new double[] {
              errorOverTime(time, errors, Arrays.stream(atRuns).map(atAllTimes).toList())
            },
        values);
  }

  /**
   * The extreme over time, or its time, of some entries of a history. They are given in rising
   * order.
   */
  private static Peaks overTime(FittedOutput linear, Reducer time, int[] entries) {
    Output output = linear.output();
    int span = entries[entries.length - 1] - entries[0] + 1;
    int[] shifted = Arrays.stream(entries).map(entry -> entry - entries[0]).toArray();
    // Neighbours are read together, and entries that lie far apart one by one.
    List<Modes.Block> states =
        span > 16 * entries.length || output.stateSize() == 1
            ? byState(linear.field().at(Limit.atAllTimes(output, entries)).all(), entries.length)
            : IntStream.range(0, output.states())
                .mapToObj(
                    k ->
                        linear
                            .field()
                            .modes()
                            .slice(k * output.stateSize() + entries[0], span)
                            .select(shifted, Parallel.SERIAL))
                .toList();
    List<Modes.Block> courses =
        IntStream.range(0, entries.length)
            .mapToObj(
                i ->
                    new Modes.Block(
                        0,
                        states.stream().mapToDouble(state -> state.offset()[i]).toArray(),
                        states.stream().map(state -> state.loadings()[i]).toArray(double[][]::new)))
            .toList();
    double[][] atRuns =
        linear
            .coefficients()
            .at(
                Dense.of(linear.runs().subList(0, Math.min(ERROR_RUNS, linear.runs().size()))),
                Parallel.SERIAL);
    double[] all = linear.field().errors();
    double[] errors =
        IntStream.range(0, all.length == 0 ? 0 : entries.length)
            .mapToDouble(
                i ->
                    errorOverTime(
                        time,
                        IntStream.range(0, output.states())
                            .mapToDouble(k -> all[k * output.stateSize() + entries[i]])
                            .toArray(),
                        Arrays.stream(atRuns).map(courses.get(i)::expand).toList()))
            .toArray();
    return new Peaks(
        errors,
        rows -> {
          double[][] columns = Dense.transpose(rows, linear.coefficients().rank());
          Extremes[] box = Arrays.stream(columns).map(Extremes::of).toArray(Extremes[]::new);
          return Dense.transpose(
              courses.stream()
                  .map(course -> peaks(course, time, rows, columns, box))
                  .toArray(double[][]::new),
              rows.length);
        });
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
   * One entry for each row of coefficients. Times that cannot win within the rows' box are skipped.
   */
  private static double[] peaks(
      Modes.Block course, Reducer time, double[][] rows, double[][] columns, Extremes[] box) {
    int sign = time.direction();
    int leader = Quantity.extremeEntry(course.expand(rows[0]), time.indices(), sign);
    int[] contenders =
        Arrays.stream(time.indices())
            .filter(
                k -> {
                  double lead = largestLead(course, k, leader, sign, box);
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
              Arrays.stream(some).mapToObj(k -> course.loadings()[k]).toArray(double[][]::new),
              columns,
              rows.length);
      for (int c = 0; c < some.length; c++) {
        keepBest(products[c], course.offset()[some[c]], sign, some[c], best, when);
      }
    }
    Arrays.setAll(best, i -> time.isExtreme() ? sign * best[i] : time.weights()[when[i]]);
    return best;
  }

  /** The most by which one time can beat another, for coefficients within a box. */
  private static double largestLead(
      Modes.Block course, int time, int other, int sign, Extremes[] box) {
    double lead = sign * (course.offset()[time] - course.offset()[other]);
    for (int m = 0; m < box.length; m++) {
      double slope = sign * (course.loadings()[time][m] - course.loadings()[other][m]);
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

  /**
   * The error of a step over time, from the error at each time and some typical courses. The time
   * of a peak may lie wherever the course comes within its error of that peak, and anywhere within
   * a step.
   */
  private static double errorOverTime(Reducer time, double[] errors, List<double[]> courses) {
    if (time.direction() == 0) {
      return time.apply(k -> errors[k]);
    }
    return ErrorModel.rms(
        courses.stream()
            .mapToDouble(
                course -> {
                  int peak = Quantity.extremeEntry(course, time.indices(), time.direction());
                  if (time.isExtreme()) {
                    return errors[peak];
                  }
                  double[] times = time.weights();
                  double step =
                      (times[Math.min(peak + 1, times.length - 1)] - times[Math.max(peak - 1, 0)])
                          / 2;
                  double[] shifts =
                      Arrays.stream(time.indices())
                          .filter(k -> k == peak || Math.abs(course[k] - course[peak]) < errors[k])
                          .mapToDouble(k -> times[k] - times[peak])
                          .toArray();
                  return Math.hypot(ErrorModel.rms(shifts), step / Math.sqrt(12));
                })
            .toArray());
  }

  /** The same at some points between the entries. */
  public Peaks between(List<Probe> stencils) {
    UnaryOperator<double[]> interpolate =
        row -> stencils.stream().mapToDouble(stencil -> stencil.interpolate(row)).toArray();
    return new Peaks(
        errors.length == 0
            ? errors
            : Arrays.stream(interpolate.apply(errors)).map(Math::abs).toArray(),
        rows -> Arrays.stream(values.apply(rows)).map(interpolate).toArray(double[][]::new));
  }
}
