package org.quantifield.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.Request;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.outputs.Entries;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * Direct simulations at scrambled Sobol points, against which a surrogate is measured at the same
 * points, so that nearly no sampling error remains.
 *
 * @param entries those of the output that are measured: up to 104, spread over all that vary
 * @param values a row for each point, with a column for each of those entries
 */
public record Truth(double[][] points, int[] entries, double[][] values) {
  // The most entries of an output that are measured, which bounds the memory of the reference.
  private static final int MAX_ENTRIES = 104;
  private static final long SEED = 20_261_218;
  private static final Request REQUEST =
      new Request(new double[] {0.68}, Request.Estimator.EXACT, new double[0]);

  /**
   * Errors as fractions of the standard deviation.
   *
   * @param quantile of the 0.68-quantile, as the RMS over entries of error by local std
   * @param std of the standard deviation, likewise
   * @param local of single predictions, likewise
   * @param overall of single predictions, as RMS error by RMS std: what estimatedError estimates
   */
  public record Errors(double quantile, double std, double local, double overall) {}

  private record At(double[] point) implements Run {
    @Override
    public boolean isCancelled() {
      return false;
    }
  }

  /** Simulates {@code count} points; those that fail are left out. */
  public static Truth of(Study study, int count, Parallel parallel) {
    double[][] points = study.scenarios().get(0).joint().sample(Sampler.SOBOL, count, SEED);
    double[] first = simulate(study, points[0]);
    double[] second = simulate(study, points[1]);
    int[] varying =
        IntStream.range(0, first.length)
            .filter(
                i ->
                    first.length == 1
                        || Math.abs(first[i] - second[i]) > 1e-12 * Math.abs(first[i]))
            .toArray();
    int size = Math.min(MAX_ENTRIES, varying.length);
    int[] entries =
        IntStream.range(0, size)
            .map(k -> varying[(int) ((k + 0.5) * varying.length / size)])
            .toArray();
    List<double[]> rows = parallel.map(count, i -> pick(simulate(study, points[i]), entries));
    int[] done = IntStream.range(0, count).filter(i -> rows.get(i).length > 0).toArray();
    return new Truth(
        Arrays.stream(done).mapToObj(i -> points[i]).toArray(double[][]::new),
        entries,
        Arrays.stream(done).mapToObj(rows::get).toArray(double[][]::new));
  }

  private static double[] simulate(Study study, double[] scaled) {
    double[] point = new double[scaled.length];
    Arrays.setAll(point, j -> study.parameters().get(j).unscale(scaled[j]));
    try {
      return study.simulator().simulate(new At(point)).fields().get(0).values();
    } catch (SimulationException e) {
      return new double[0];
    }
  }

  private static double[] pick(double[] values, int[] entries) {
    return values.length == 0
        ? values
        : Arrays.stream(entries).mapToDouble(i -> values[i]).toArray();
  }

  /** How far a surrogate is off, with its standard deviation widened as the product does. */
  public Errors errors(FittedOutput fitted, Parallel parallel) {
    Entries measured = fitted.field().at(entries);
    List<Entries.Entry> each = measured.each();
    double[][] predicted =
        Arrays.stream(fitted.scores().at(points, parallel))
            .map(
                row ->
                    each.stream()
                        .mapToDouble(entry -> entry.offset() + entry.deviation(row))
                        .toArray())
            .toArray(double[][]::new);
    FieldStatistics expected = statistics(values);
    FieldStatistics found = statistics(predicted);
    found.widen(measured.widening());
    double[] std = expected.std().values();
    double[] rms =
        Arrays.stream(Dense.transpose(Dense.subtract(predicted, values)))
            .mapToDouble(errors -> Dense.norm(errors) / Math.sqrt(errors.length))
            .toArray();
    return new Errors(
        relative(
            i -> found.quantiles().get(0).values()[i] - expected.quantiles().get(0).values()[i],
            std),
        relative(i -> found.std().values()[i] - std[i], std),
        relative(i -> rms[i], std),
        Dense.norm(rms) / Dense.norm(std));
  }

  private static FieldStatistics statistics(double[][] samples) {
    return FieldStatistics.of(SampleSource.direct(Snapshots.of(samples)), REQUEST, Parallel.SERIAL);
  }

  private static double relative(IntToDoubleFunction error, double[] std) {
    return Math.sqrt(
        IntStream.range(0, std.length)
            .mapToDouble(i -> Math.pow(error.applyAsDouble(i) / std[i], 2))
            .average()
            .orElseThrow());
  }
}
