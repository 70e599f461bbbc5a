package org.quantifield.statistics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.p2.P2;
import org.quantifield.statistics.internal.p2.ScalarMarkers;
import org.quantifield.statistics.internal.pruning.CentredCoefficients;
import org.quantifield.statistics.internal.pruning.EntryCluster;
import org.quantifield.statistics.internal.pruning.LeafSamples;
import org.quantifield.statistics.internal.pruning.ModeBlock;
import org.quantifield.statistics.internal.pruning.SharedMarkers;
import org.quantifield.statistics.internal.samples.SampleBlock;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.Snapshots;

/** Pruning samples must give the same as computing and sorting them all. */
class PrunedSearchTest {
  private static final double[] LEVELS = {0.002, 0.5, 0.68, 0.99};

  /** How the entries of a field differ. */
  enum Field {
    SMOOTH,
    SHUFFLED,
    UNRELATED,
    /** Constant stretches, repeated entries and repeated samples. */
    TIED
  }

  /** Runs whose deviations are the loadings, so that the mixing is the identity. */
  private static Modes modes(double[] offset, double[][] loadings) {
    double[][] byMode = Dense.transpose(loadings);
    double[][] runs = new double[1 + byMode.length][];
    double[][] mixing = new double[byMode.length][runs.length];
    runs[0] = offset;
    for (int k = 0; k < byMode.length; k++) {
      runs[1 + k] = offset.clone();
      Dense.add(1, byMode[k], runs[1 + k]);
      mixing[k][1 + k] = 1;
    }
    return new Modes(Snapshots.of(runs), mixing);
  }

  private static double[][] loadings(Field field, int size, int rank, Random random) {
    double[][] loadings = new double[size][rank];
    for (int i = 0; i < size; i++) {
      double x = (field == Field.TIED ? i / 50 * 50.0 : i) / size;
      for (int k = 0; k < rank; k++) {
        loadings[i][k] =
            field == Field.UNRELATED ? random.nextGaussian() : Math.sin((k + 1) * x) / (1 + k * k);
      }
    }
    if (field == Field.SHUFFLED) {
      Collections.shuffle(Arrays.asList(loadings), random);
    }
    return loadings;
  }

  @Property(seed = "11", tries = 24)
  void prunedStatisticsEqualThoseOfAllSamples(
      @ForAll Field field,
      @ForAll Request.Estimator estimator,
      @ForAll @IntRange(min = 1, max = 32) int rank,
      @ForAll @IntRange(min = 300, max = 900) int count) {
    Random random = new Random(count);
    int size = 700;
    Modes modes = modes(random.doubles(size).toArray(), loadings(field, size, rank, random));
    double[][] coefficients = new double[count][rank];
    for (double[] sample : coefficients) {
      Arrays.setAll(sample, k -> Math.exp(random.nextGaussian()) - 1);
    }
    for (int s = 40;
        s < count && field == Field.TIED && estimator == Request.Estimator.EXACT;
        s++) {
      coefficients[s] = coefficients[random.nextInt(40)];
    }
    Request request = new Request(LEVELS, estimator, new double[] {0.7, 1e3});
    Modes.Block block = modes.block(0);
    double[][] samples = Arrays.stream(coefficients).map(block::expand).toArray(double[][]::new);

    List<Estimate> found = all(SampleSource.of(modes, coefficients), request);
    List<Estimate> expected = all(SampleSource.direct(Snapshots.of(samples)), request);

    // Values reach 100 and are rounded in another order; one sample miscounted would show as 1e-3.
    for (int k = 0; k < found.size(); k++) {
      assertArrayEquals(expected.get(k).values(), found.get(k).values(), 1e-10, "value " + k);
      assertArrayEquals(expected.get(k).errors(), found.get(k).errors(), 1e-10, "error " + k);
    }
  }

  /** From entries that are all but equal to those whose intervals are of no use, and with ties. */
  @Property(seed = "12", tries = 60)
  void sharedMarkersEqualSeparateOnes(
      @ForAll @IntRange(min = 1, max = P2.WIDTH) int size,
      @ForAll @IntRange(min = 0, max = 8) int digits,
      @ForAll boolean tied) {
    Random random = new Random(size);
    double[][] directions = new double[size][3];
    double[] stds = random.doubles(size, 0.1, 10).toArray();
    double[][] loadings = new double[size][];
    for (int i = 0; i < size; i++) {
      Arrays.setAll(
          directions[i], k -> 0.7 - 0.4 * k + random.nextGaussian() / Math.pow(10, digits));
      loadings[i] = Dense.scaled(stds[i], directions[i]);
    }
    double[][] byMode = new double[3][500];
    for (double[] mode : byMode) {
      Arrays.setAll(mode, s -> tied ? random.nextInt(3) - 1 : Math.exp(random.nextGaussian()) - 1);
    }
    EntryCluster cluster =
        EntryCluster.of(
            directions,
            IntStream.range(0, size).toArray(),
            0,
            size,
            new double[] {1, 1, 1},
            P2.WIDTH);
    LeafSamples leaf = new LeafSamples(cluster, loadings, stds, byMode);
    P2.Columns all = P2.Columns.of(Dense.multiply(loadings, byMode));
    double[][] expected = P2.estimate(all, 500, LEVELS, ScalarMarkers::new);
    for (int q = 0; q < LEVELS.length; q++) {
      assertArrayEquals(Arrays.copyOf(expected[q], size), SharedMarkers.estimate(leaf, LEVELS[q]));
    }
  }

  @Property(seed = "13", tries = 6)
  void threadsThatShareABlockDoNotChangeABit(
      @ForAll Field field, @ForAll Request.Estimator estimator, @ForAll boolean few) {
    Random random = new Random(1);
    int size = few ? 70 : 601;
    Modes modes = modes(new double[size], loadings(field, size, 5, random));
    double[][] coefficients =
        Stream.generate(() -> random.doubles(5).toArray())
            .limit(3_200_000 / size)
            .toArray(double[][]::new);
    SampleSource source = SampleSource.of(modes, coefficients);
    Request request = new Request(new double[] {0.9}, estimator, new double[] {0.7});
    assertEquals(3, source.inBlocks(4).blocks());
    List<Estimate> alone = all(source, request);
    List<Estimate> shared = all(source.inBlocks(4), request);
    for (int k = 0; k < alone.size(); k++) {
      assertArrayEquals(alone.get(k).values(), shared.get(k).values());
      assertArrayEquals(alone.get(k).errors(), shared.get(k).errors());
    }
  }

  private static List<Estimate> all(SampleSource source, Request request) {
    FieldStatistics found = FieldStatistics.of(source, request, Parallel.SERIAL);
    return Stream.of(List.of(found.mean(), found.std()), found.quantiles(), found.exceedances())
        .flatMap(List::stream)
        .toList();
  }

  @Test
  void fewSamplesOfASmoothFieldAreFormed() {
    Random random = new Random(1);
    double[][] loadings = loadings(Field.SHUFFLED, 4096, 5, random);
    double[][] coefficients =
        Stream.generate(() -> random.doubles(5).toArray()).limit(2000).toArray(double[][]::new);
    SampleBlock block =
        new ModeBlock(
            new Modes.Block(0, new double[4096], loadings), new CentredCoefficients(coefficients));
    double[] stds =
        Arrays.stream(loadings).mapToDouble(row -> Dense.norm(row) / Math.sqrt(12)).toArray();
    int[] formed = new int[1];
    block.varying(stds).nearRanks(990, 1010, (entry, row, band) -> formed[0] += band.size());
    assertTrue(formed[0] < 4096 * 2000 / 20, formed[0] + " samples were formed");
  }

  @Test
  void modesThatCancelLeaveNoVariance() {
    double[][] loadings = new double[400][];
    Arrays.setAll(loadings, i -> new double[] {3, i % 2 == 0 ? -1 : 1});
    double[][] coefficients =
        new Random(2).doubles(500).mapToObj(c -> new double[] {c, 3 * c}).toArray(double[][]::new);
    FieldStatistics found =
        FieldStatistics.of(
            SampleSource.of(modes(new double[400], loadings), coefficients),
            new Request(LEVELS, Request.Estimator.EXACT, new double[0]),
            Parallel.SERIAL);
    assertEquals(0, found.std().values()[0], 1e-15); // Rounding of numbers near 1.
    assertEquals(0, found.varies(found)[0]);
    assertEquals(1, found.varies(found)[1]);
  }
}
