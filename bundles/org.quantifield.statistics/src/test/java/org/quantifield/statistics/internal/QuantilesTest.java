package org.quantifield.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.p2.P2;
import org.quantifield.statistics.internal.p2.ScalarMarkers;
import org.quantifield.statistics.internal.p2.VectorMarkers;
import org.quantifield.statistics.internal.samples.Band;
import org.quantifield.statistics.internal.samples.OrderStatistics;
import org.quantifield.statistics.internal.scan.ScalarScans;
import org.quantifield.statistics.internal.scan.VectorScans;
import org.quantifield.surrogate.internal.Snapshots;

/** Both estimators against published values and sorting, with and without the Vector API. */
class QuantilesTest {
  private static final List<ScalarScans> SCANS = List.of(new ScalarScans(), VectorScans.get());

  private static final List<DoubleFunction<ScalarMarkers>> MARKERS =
      List.of(ScalarMarkers::new, VectorMarkers::create);

  private static FieldStatistics of(
      double[] samples, Request.Estimator estimator, double... probabilities) {
    Snapshots runs = Snapshots.of(Dense.transpose(new double[][] {samples}));
    return FieldStatistics.of(
        SampleSource.direct(runs),
        new Request(probabilities, estimator, new double[] {1}),
        Parallel.SERIAL);
  }

  private static double sorted(double[] row, double probability) {
    double[] sorted = Arrays.stream(row).sorted().toArray();
    double position = probability * (row.length - 1);
    int low = (int) position;
    return sorted[low]
        + (position - low) * (sorted[Math.min(low + 1, row.length - 1)] - sorted[low]);
  }

  @Test
  void p2GivesJainAndChlamtacsExample() {
    double[][] rows = {
      {
        0.02, 0.15, 0.74, 3.39, 0.83, 22.37, 10.15, 15.43, 38.62, 15.92, 34.60, 10.28, 1.47, 0.40,
        0.05, 11.39, 0.27, 0.42, 0.09, 11.37
      },
      IntStream.range(0, 20).mapToDouble(i -> 20 - i).toArray()
    };
    for (DoubleFunction<ScalarMarkers> markers : MARKERS) {
      double[] medians = P2.estimate(P2.Columns.of(rows), 20, new double[] {0.5}, markers)[0];
      assertEquals(4.440634353260338, medians[0], 1e-14); // A few roundings.
      assertEquals(11, medians[1], 1e-13);
    }
    assertEquals(
        2.43, of(rows[0], Request.Estimator.EXACT, 0.5).quantiles().get(0).values()[0], 1e-14);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void p2IsExactOnFewSamples(int count) {
    double[] samples = Arrays.copyOf(new double[] {9, 2, 7, 4, 1}, count);
    FieldStatistics found = of(samples, Request.Estimator.P2, 0.1, 0.9);
    assertEquals(sorted(samples, 0.1), found.quantiles().get(0).values()[0], 1e-14);
    assertEquals(sorted(samples, 0.9), found.quantiles().get(1).values()[0], 1e-14);
  }

  @Test
  void aSketchHasTheFullStatisticsValues() {
    Random random = new Random(4);
    double[][] runs = new double[64][50];
    for (double[] run : runs) {
      Arrays.setAll(run, entry -> entry == 0 ? 7 : 100 + Math.exp(random.nextGaussian()));
    }
    SampleSource source = SampleSource.direct(Snapshots.of(runs));
    Sketch sketch = Sketch.of(source, 0.9, Parallel.SERIAL);
    Request request = new Request(new double[] {0.9}, Request.Estimator.EXACT, new double[0]);
    FieldStatistics full = FieldStatistics.of(source, request, Parallel.SERIAL);
    // Sums of 64 values near 100, in another order.
    assertArrayEquals(full.mean().values(), sketch.mean(), 1e-12);
    assertArrayEquals(full.std().values(), sketch.std(), 1e-12);
    assertArrayEquals(full.quantiles().get(0).values(), sketch.quantile(), 1e-12);
  }

  @Test
  void p2QuantilesNeverCross() {
    for (int count = 1; count < 200; count++) {
      List<Estimate> found =
          of(Arrays.copyOf(new double[] {5}, count), Request.Estimator.P2, 0.01, 0.99).quantiles();
      assertTrue(found.get(0).values()[0] <= found.get(1).values()[0]);
    }
  }

  @Property(seed = "7", tries = 150)
  void exactQuantilesEqualSorting(
      @ForAll @IntRange(min = 2, max = 700) int count,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double probability,
      @ForAll long seed) {
    Random random = new Random(seed);
    List<DoubleUnaryOperator> shapes =
        List.of(x -> x, x -> Math.exp(6 * x), x -> Math.rint(x), x -> -Math.max(0, x), x -> 1 / x);
    for (ScalarScans scans : SCANS) {
      OrderStatistics order = new OrderStatistics(probability, new double[count + 1], () -> scans);
      for (DoubleUnaryOperator shape : shapes) {
        double[] row =
            DoubleStream.generate(random::nextGaussian).limit(count).map(shape).toArray();
        // Any guess of the moments must do.
        assertEquals(
            sorted(row, probability),
            order.of(row, Band.whole(count), random.nextGaussian(), random.nextInt(3)),
            0.0);
      }
    }
  }

  @Property(seed = "8", tries = 20)
  void vectorAndScalarScansAgree(@ForAll @IntRange(min = 6, max = 300) int count) {
    Random random = new Random(count);
    double[][] rows =
        Stream.generate(() -> random.doubles(count).toArray())
            .limit(P2.WIDTH - 3)
            .toArray(double[][]::new);
    double[] levels = {0.05, 0.5, 0.68};
    assertArrayEquals(
        P2.estimate(P2.Columns.of(rows), count, levels, MARKERS.get(0)),
        P2.estimate(P2.Columns.of(rows), count, levels, MARKERS.get(1)));
    double[] coefficients = random.doubles(3 * ScalarScans.PANEL).toArray();
    double[] loadings = random.doubles(P2.WIDTH * ScalarScans.PANEL).toArray();
    double[][] samples = new double[2][2 * P2.WIDTH];
    SCANS.get(0).addModes(coefficients, 1, 2, loadings, samples[0]);
    SCANS.get(1).addModes(coefficients, 1, 2, loadings, samples[1]);
    assertArrayEquals(samples[0], samples[1]);
    double[][] sums = new double[2][2];
    SCANS.get(0).sums(rows[0], 1, count, 0.3, sums[0]);
    SCANS.get(1).sums(rows[0], 1, count, 0.3, sums[1]);
    assertArrayEquals(sums[0], sums[1]);
  }

  /**
   * Over many seeds, the stated error must be the real one. Its own noise is 1 / √(2 × 200) = 5 %.
   */
  @ParameterizedTest
  @EnumSource(Sampler.class)
  void samplingErrorsAreCalibrated(Sampler sampler) {
    JointDistribution joint = new JointDistribution(Collections.nCopies(4, Normal.STANDARD));
    double[] truth = {0, 1, Normal.STANDARD.quantile(0.68), 1 - Normal.STANDARD.cumulative(1)};
    double[] real = new double[4];
    double[] stated = new double[4];
    for (int seed = 0; seed < 200; seed++) {
      double[] samples =
          Arrays.stream(new Sampling(sampler, 2048, seed).points(joint, Parallel.SERIAL))
              .mapToDouble(z -> Arrays.stream(z).sum() / 2)
              .toArray();
      FieldStatistics found = of(samples, Request.Estimator.EXACT, 0.68);
      List<Estimate> all =
          List.of(found.mean(), found.std(), found.quantiles().get(0), found.exceedances().get(0));
      for (int k = 0; k < 4; k++) {
        real[k] += Math.pow(all.get(k).values()[0] - truth[k], 2);
        stated[k] += Math.pow(all.get(k).errors()[0], 2);
      }
    }
    for (int k = 0; k < 4; k++) {
      assertEquals(1, Math.sqrt(stated[k] / real[k]), 0.2, "statistic " + k);
    }
  }
}
