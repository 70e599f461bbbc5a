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
import org.quantifield.study.internal.outputs.Entries;
import org.quantifield.study.internal.outputs.Extreme;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.study.internal.runs.Geometry;
import org.quantifield.study.internal.runs.Quantity;
import org.quantifield.study.internal.runs.Reducer;

/**
 * Some entries of a quantity that is neither linear nor one plain extreme, as a function of the
 * coefficients of its output. Thread-safe.
 *
 * @param errors the surrogate's error of each entry, in the quantity's units; empty if unknown
 * @param logSign the sign of the values if their logarithm was fitted, and else 0
 * @param scaledErrors the errors on the scale that was fitted
 * @param values gives a row of all entries for each row of coefficients
 */
public record Peaks(
    double[] errors, int logSign, double[] scaledErrors, UnaryOperator<double[][]> values) {
  /** A time of a long history keeps at least so many entries that may be its extreme. */
  private static final int LEAST_ROOM = 2000;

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
    Reducer time = quantity.time();
    UnaryOperator<double[]> atAllTimes =
        row -> extremes.stream().mapToDouble(extreme -> extreme.value(row)).toArray();
    UnaryOperator<double[][]> values =
        rows ->
            Arrays.stream(rows)
                .map(atAllTimes)
                .map(course -> time.keeps() ? course : new double[] {time.apply(k -> course[k])})
                .toArray(double[][]::new);
    List<double[]> courses =
        time.keeps() ? List.of() : Arrays.stream(atRuns).map(atAllTimes).toList();
    return withErrors(
        linear.field(),
        time,
        values,
        all -> {
          double[] errors =
              IntStream.range(0, output.states())
                  .mapToDouble(
                      k ->
                          extremes
                              .get(k)
                              .errorAt(
                                  atRuns,
                                  Arrays.copyOfRange(
                                      all, k * output.stateSize(), (k + 1) * output.stateSize())))
                  .toArray();
          return time.keeps() ? errors : new double[] {errorOverTime(time, errors, courses)};
        });
  }

  /**
   * With the errors that a function gives from those of all entries. The time of a peak has no
   * logarithm.
   */
  private static Peaks withErrors(
      Entries field,
      Reducer time,
      UnaryOperator<double[][]> values,
      UnaryOperator<double[]> errorsFrom) {
    double[] errors =
        field.errors().length == 0 ? field.errors() : errorsFrom.apply(field.errors());
    int sign = time.isPlace() ? 0 : field.logSign();
    if (sign == 0 || errors.length == 0) {
      return new Peaks(errors, sign, errors, values);
    }
    // The relative error of a sum is the mean of those of its terms.
    double total = time.kind() == Reducer.Kind.SUM ? time.apply(k -> 1) : 1;
    return new Peaks(
        errors, sign, Dense.scaled(1 / total, errorsFrom.apply(field.scaledErrors())), values);
  }

  /**
   * The extreme over time, or its time, of some entries of a history. They are given in rising
   * order.
   */
  private static Peaks overTime(FittedOutput linear, Reducer time, int[] entries) {
    Output output = linear.output();
    List<Course> courses = Course.of(linear, entries);
    double[][] atRuns =
        linear
            .coefficients()
            .at(
                Dense.of(linear.runs().subList(0, Math.min(ERROR_RUNS, linear.runs().size()))),
                Parallel.SERIAL);
    return withErrors(
        linear.field(),
        time,
        rows -> {
          double[][] columns = Dense.transpose(rows, linear.coefficients().rank());
          Extremes[] box = Arrays.stream(columns).map(Extremes::of).toArray(Extremes[]::new);
          return Dense.transpose(
              courses.stream()
                  .map(course -> course.peaks(time, rows, columns, box))
                  .toArray(double[][]::new),
              rows.length);
        },
        all ->
            IntStream.range(0, entries.length)
                .mapToDouble(
                    i ->
                        errorOverTime(
                            time,
                            IntStream.range(0, output.states())
                                .mapToDouble(k -> all[k * output.stateSize() + entries[i]])
                                .toArray(),
                            Arrays.stream(atRuns).map(courses.get(i)::values).toList()))
                .toArray());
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
    UnaryOperator<double[]> ofErrors =
        all ->
            all.length == 0 ? all : Arrays.stream(interpolate.apply(all)).map(Math::abs).toArray();
    return new Peaks(
        ofErrors.apply(errors),
        logSign,
        ofErrors.apply(scaledErrors),
        rows -> Arrays.stream(values.apply(rows)).map(interpolate).toArray(double[][]::new));
  }
}
