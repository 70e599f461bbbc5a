package org.quantifield.benchmarks.speed;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.numerics.internal.Simd;
import org.quantifield.statistics.internal.FieldStatistics;
import org.quantifield.statistics.internal.Request;
import org.quantifield.statistics.internal.SampleSource;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Snapshots;

/**
 * Runs every vector kernel beside its scalar twin until both are compiled, and fails if their bits
 * differ. An operation that Java cannot compile for this processor makes an object of each vector,
 * which shows as garbage.
 */
public final class VectorCheck {
  // The untimed runs that let Java compile a kernel.
  private static final int WARM_UP = 6;
  private static final double MB = 1e6;

  /** The last of several runs of some work. */
  private record Timing(int hash, double seconds, long garbage) {
    static Timing of(Supplier<double[][]> work) {
      com.sun.management.ThreadMXBean thread =
          ManagementFactory.getPlatformMXBean(com.sun.management.ThreadMXBean.class);
      for (int i = 0; i < WARM_UP; i++) {
        work.get();
      }
      long bytes = thread.getCurrentThreadAllocatedBytes();
      long start = thread.getCurrentThreadCpuTime();
      double[][] result = work.get();
      double seconds = (thread.getCurrentThreadCpuTime() - start) / 1e9;
      return new Timing(
          Arrays.deepHashCode(result), seconds, thread.getCurrentThreadAllocatedBytes() - bytes);
    }
  }

  private VectorCheck() {}

  /** Takes nothing. With {@code -Xbatch}, the warm-up does not race the compiler. */
  public static void main(String[] arguments) {
    Random random = new Random(1);
    double[][] a = normals(random, 130, 300);
    double[][] b = normals(random, 300, 203);
    Map<String, Supplier<double[][]>> works = new LinkedHashMap<>();
    works.put("Matrix product", () -> Dense.multiply(a, b));
    works.put("Scalar products", () -> scalarProducts(a));
    works.put("Exponentials", () -> exponentials(a));
    works.put("Exact, 7 modes", statistics(random, Request.Estimator.EXACT, 2000, 7, 2000));
    works.put("P2, 7 modes", statistics(random, Request.Estimator.P2, 1000, 7, 2000));
    works.put("Exact, few nodes", statistics(random, Request.Estimator.EXACT, 60, 12, 8000));
    works.put("P2, few nodes", statistics(random, Request.Estimator.P2, 60, 12, 8000));

    Map<String, Timing> scalar = new LinkedHashMap<>();
    works.forEach((name, work) -> scalar.put(name, Timing.of(work)));
    if (Simd.isOn()) {
      throw new IllegalStateException("The scalar trials were so long that vectors took over.");
    }
    Simd.switchOn();
    if (!Simd.isOn()) {
      throw new IllegalStateException("This needs AVX2, and --add-modules jdk.incubator.vector.");
    }
    System.out.println(
        "| Work | Hash | Scalar, ms | Vector, ms | Scalar garbage, MB | Vector garbage, MB |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    works.forEach(
        (name, work) -> row(name, Objects.requireNonNull(scalar.get(name)), Timing.of(work)));
  }

  private static void row(String name, Timing scalar, Timing vector) {
    if (scalar.hash() != vector.hash()) {
      throw new IllegalStateException(name + ": vector and scalar results differ.");
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %08x | %.1f | %.1f | %.2f | %.2f |%n",
        name,
        vector.hash(),
        1000 * scalar.seconds(),
        1000 * vector.seconds(),
        scalar.garbage() / MB,
        vector.garbage() / MB);
  }

  private static double[][] exponentials(double[][] a) {
    double[][] values = Dense.copy(a);
    for (double[] row : values) {
      Dense.exp(1, row, row.length, 100);
    }
    return values;
  }

  private static double[][] scalarProducts(double[][] a) {
    double[][] products = new double[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        products[i][j] = Dense.dot(a[i], a[j]);
      }
    }
    return products;
  }

  /** Statistics of decaying sine modes along a line of nodes. */
  private static Supplier<double[][]> statistics(
      Random random, Request.Estimator estimator, int nodes, int rank, int samples) {
    double[][] runs = new double[1 + rank][nodes];
    for (int k = 1; k <= rank; k++) {
      for (int i = 0; i < nodes; i++) {
        runs[k][i] = StrictMath.sin(k * (1 + 3.0 * i / nodes)) / (k * k);
      }
    }
    Modes modes =
        new Modes(Snapshots.of(runs), Arrays.copyOfRange(Dense.identity(1 + rank), 1, 1 + rank));
    SampleSource source = SampleSource.of(modes, normals(random, samples, rank));
    Request request = new Request(new double[] {0.68}, estimator, new double[] {0.5});
    return () -> {
      FieldStatistics all = FieldStatistics.of(source, request, Parallel.SERIAL);
      return Stream.of(all.mean(), all.std(), all.quantiles().get(0), all.exceedances().get(0))
          .flatMap(estimate -> Stream.of(estimate.values(), estimate.errors()))
          .toArray(double[][]::new);
    };
  }

  private static double[][] normals(Random random, int rows, int columns) {
    double[][] a = new double[rows][columns];
    for (double[] row : a) {
      Arrays.setAll(row, i -> random.nextGaussian());
    }
    return a;
  }
}
