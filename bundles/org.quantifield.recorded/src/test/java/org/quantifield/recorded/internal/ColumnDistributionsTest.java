package org.quantifield.recorded.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.distributions.internal.Copula;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.simulation.internal.TabulatedInputs;

class ColumnDistributionsTest {
  private static ColumnDistributions of(String keys, double[]... columns) {
    ColumnDistributions distributions =
        new ColumnDistributions(
            Setting.parse("{" + keys + "}", Path.of("s.yaml")).get("distributions"));
    for (int j = 0; j < columns.length; j++) {
      DoubleSummaryStatistics range = Arrays.stream(columns[j]).summaryStatistics();
      distributions.add("p" + j, columns[j], range.getMin(), range.getMax());
    }
    return distributions;
  }

  private static List<String> findings(String keys, double[]... columns) {
    ColumnDistributions distributions = of(keys, columns);
    return distributions.contradictions(distributions.assumedUniform(), true).stream()
        .map(Finding::id)
        .toList();
  }

  /** At most 1 % of sound tables get a finding: 10 in 1,000, with a standard deviation of 3. */
  @ParameterizedTest
  @ValueSource(ints = {15, 100})
  void uniformColumnsRarelyGetFindings(int rows) {
    Random random = new Random(1);
    long alarms =
        IntStream.range(0, 1000)
            .filter(
                trial ->
                    !findings(
                            "",
                            random.doubles(rows).toArray(),
                            random.doubles(rows).toArray(),
                            random.doubles(rows).toArray())
                        .isEmpty())
            .count();
    assertTrue(alarms <= 19, alarms + " false alarms");
  }

  @Test
  void normalAndSkewedColumnsAreFound() {
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      double[] normal = DoubleStream.generate(random::nextGaussian).limit(100).toArray();
      assertEquals(List.of("not-uniform"), findings("", normal));
      assertEquals(
          List.of("not-uniform"), findings("", random.doubles(100).map(Math::log).toArray()));
      assertEquals(List.of(), findings("distributions: uniform", normal));
    }
  }

  @Test
  void plannedDesignsAreNoSamples() {
    double[] levels = IntStream.range(0, 300).mapToDouble(i -> i % 3).toArray();
    double[] star = IntStream.range(0, 90).mapToDouble(i -> i < 30 ? i : 15).toArray();
    assertEquals(List.of(), findings("", levels));
    assertEquals(List.of(), findings("", star));
  }

  @Test
  void correlatedColumnsAreFound() {
    double[] first = new Random(3).doubles(50).toArray();
    assertEquals(
        List.of("not-independent"),
        findings("", first, Arrays.stream(first).map(x -> 1 - x).toArray()));
  }

  /** Without ties, rho = 1 - 6 Σ d² / (n³ - n) = 1 - 6 · 4 / 120. */
  @Test
  void rankCorrelationIsSpearmans() {
    ColumnDistributions observed =
        of("distributions: observed", new double[] {1, 2, 3, 4, 50}, new double[] {2, 1, 4, 3, 5});
    assertEquals(0.8, observed.correlations().get(0).coefficient(), 1e-15);
  }

  @Test
  void moreColumnsThanRowsStillGiveCorrelations() {
    Random random = new Random(4);
    double[][] columns =
        Stream.generate(() -> random.doubles(5).toArray()).limit(8).toArray(double[][]::new);
    double[][] rho = Dense.identity(8);
    for (TabulatedInputs.RankCorrelation pair :
        of("distributions: observed", columns).correlations()) {
      int i = pair.first().charAt(1) - '0';
      int j = pair.second().charAt(1) - '0';
      rho[i][j] = pair.coefficient();
      rho[j][i] = pair.coefficient();
    }
    assertNotEquals(0, rho[0][1] + rho[0][2]);
    assertTrue(Copula.withRanks(IntStream.range(0, 8).toArray(), rho).isPresent());
  }
}
