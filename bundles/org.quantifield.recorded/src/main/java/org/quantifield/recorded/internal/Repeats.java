package org.quantifield.recorded.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.internal.Annex;

/** Compares and averages the results of runs that have the same parameters. */
final class Repeats {
  // Repeated runs that differ by less, relative to the largest value, differ by rounding alone.
  private static final double AGREEMENT = 1e-9;

  private Repeats() {}

  /** How many values a run lacks. */
  static long undefinedCount(Dataset run) {
    return run.fields().stream()
        .flatMapToDouble(field -> Arrays.stream(field.values()))
        .filter(Double::isNaN)
        .count();
  }

  /** Whether two runs' values differ by rounding alone. */
  static boolean agree(double[] a, double[] b) {
    double allowed =
        AGREEMENT * Arrays.stream(a).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    return a.length == b.length
        && IntStream.range(0, a.length)
            .allMatch(
                i -> Math.abs(a[i] - b[i]) <= allowed || Double.isNaN(a[i]) && Double.isNaN(b[i]));
  }

  /** Whether two runs on one mesh have their values at the same places and times. */
  static boolean haveSameEntries(Dataset a, Dataset b) {
    return a.fields().size() == b.fields().size()
        && IntStream.range(0, a.fields().size())
            .allMatch(
                k -> {
                  Field field = a.fields().get(k);
                  double[] other = b.fields().get(k).values();
                  return Annex.is(field.name())
                      ? agree(field.values(), other)
                      : field.values().length == other.length;
                });
  }

  /** The mean of runs that {@link #haveSameEntries}. */
  static Dataset mean(List<Dataset> runs) {
    List<Field> fields = new ArrayList<>();
    for (Field first : runs.get(0).fields()) {
      double[] sums = new double[first.values().length];
      for (Dataset run : runs) {
        double[] values = run.fields().get(fields.size()).values();
        Arrays.setAll(sums, i -> sums[i] + values[i] / runs.size());
      }
      fields.add(
          Annex.is(first.name())
              ? first
              : new Field(first.name(), first.location(), first.components(), sums));
    }
    return new Dataset(runs.get(0).mesh(), fields);
  }
}
