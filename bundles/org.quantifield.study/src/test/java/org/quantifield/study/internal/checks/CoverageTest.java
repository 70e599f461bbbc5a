package org.quantifield.study.internal.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.Lognormal;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Star;

/** Holes are found in designs that have them, and hardly ever in random ones. */
class CoverageTest {
  private static List<double[]> uniform(Random random, int count, int dimension) {
    return Stream.generate(() -> random.doubles(dimension, -Star.REACH, Star.REACH).toArray())
        .limit(count)
        .toList();
  }

  private static Coverage coverage(List<double[]> runs) {
    return new Coverage(
        runs, Collections.nCopies(runs.get(0).length, new Uniform(-Star.REACH, Star.REACH)));
  }

  private static double remote(List<double[]> runs) {
    return coverage(runs).remoteShare(Dense.of(uniform(new Random(0), 256, runs.get(0).length)));
  }

  @Test
  void randomDesignsRaiseFewFalseAlarms() {
    Random random = new Random(1);
    int alarms = 0;
    int trials = 0;
    for (int dimension : new int[] {1, 2, 3, 6, 15}) {
      for (int each : new int[] {2, 4, 10}) {
        for (int k = 0; k < 20; k++, trials++) {
          List<double[]> runs = uniform(random, each * (dimension + 2), dimension);
          alarms += remote(runs) > 0.25 || !coverage(runs).gaps().isEmpty() ? 1 : 0;
        }
      }
    }
    assertTrue(alarms <= trials / 50, alarms + " of " + trials);
  }

  @Property(seed = "6", tries = 50)
  void theThinTailOfADeclaredDistributionIsNoGap(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> runs =
        Stream.generate(() -> new double[] {Math.exp(random.nextGaussian())}).limit(40).toList();
    assertEquals(List.of(), new Coverage(runs, List.of(new Lognormal(Normal.STANDARD))).gaps());
  }

  @Property(seed = "3", tries = 20)
  void twoParametersThatMoveTogetherLeaveAHoleInAnyDimension(
      @ForAll @IntRange(min = 2, max = 20) int dimension) {
    Random random = new Random(dimension);
    List<double[]> runs = uniform(random, 5 * (dimension + 2), dimension);
    runs.forEach(run -> run[1] = run[0] + 0.05 * random.nextGaussian());
    assertTrue(remote(runs) > 0.5);
    assertEquals(0, coverage(runs).remoteShare(Dense.copy(Dense.of(runs))));
  }

  @Property(seed = "4")
  void upToFiveRepeatedLevelsLeaveGaps(@ForAll @IntRange(min = 2, max = 10) int levels) {
    List<double[]> runs = uniform(new Random(levels), 40, 3);
    for (int i = 0; i < runs.size(); i++) {
      runs.get(i)[2] = i % levels / (levels - 1.0);
    }
    List<Coverage.Gap> gaps = coverage(runs).gaps();
    assertEquals(levels <= 5 ? levels - 1 : 0, gaps.size());
    assertTrue(gaps.stream().allMatch(gap -> gap.parameter() == 2));
  }

  @Property(seed = "5", tries = 40)
  void runsThatChangeOneParameterAtATimeAreBlindFromAnyBaseline(
      @ForAll @IntRange(min = 2, max = 6) int dimension,
      @ForAll @IntRange(min = 1, max = 5) int steps) {
    Random random = new Random(10 * dimension + steps);
    double[] baseline = uniform(random, 1, dimension).get(0);
    List<double[]> runs = new ArrayList<>(List.<double[]>of(baseline));
    for (int k = 0; k < dimension * steps; k++) {
      runs.add(baseline.clone());
      runs.get(1 + k)[k % dimension] = random.nextGaussian();
    }
    Collections.shuffle(runs, random);
    assertTrue(Star.isOneAtATime(runs));
    runs.addAll(uniform(random, 1, dimension));
    assertFalse(Star.isOneAtATime(runs));
  }
}
