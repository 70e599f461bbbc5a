package org.quantifield.fem.internal.multigrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.fem.internal.algebra.ArrayMath;
import org.quantifield.fem.internal.algebra.RowBuilder;
import org.quantifield.fem.internal.algebra.SparseMatrix;
import org.quantifield.fem.internal.algebra.WorkSharing;
import org.quantifield.fem.internal.algebra.Workspace;

/** One cycle on grids of random resistors, whose rim is grounded. */
class MultigridTest {
  private final Random random = new Random(5);

  /** Conductances lie between 1 and 3, times a factor along y and another along the diagonals. */
  private SparseMatrix grid(int width, int height, double alongY, double diagonals) {
    double[] sizes = random.doubles(width * height, 1, 3).toArray();
    RowBuilder rows = new RowBuilder(sizes.length, sizes.length, 0);
    for (int i = 0; i < sizes.length; i++) {
      double sum = 0;
      for (int code = 0; code < 9; code++) {
        int x = i % width + code % 3 - 1;
        int y = i / width + code / 3 - 1;
        double factor = code == 4 ? 0 : code / 3 == 1 ? 1 : code % 3 == 1 ? alongY : diagonals;
        boolean inside = x >= 0 && x < width && y >= 0 && y < height;
        double conductance = factor * (sizes[i] + sizes[inside ? y * width + x : i]) / 2;
        sum += conductance;
        if (inside && conductance > 0) {
          rows.append(y * width + x, -conductance);
        }
      }
      rows.append(i, sum);
      rows.endRow();
    }
    return rows.build();
  }

  private static double[] times(SparseMatrix a, double[] x) {
    double[] product = new double[x.length];
    a.multiply(x, product);
    return product;
  }

  private static Multigrid.Cycle cycle(SparseMatrix a) {
    return new Multigrid(a, Optional.empty(), new WorkSharing()).newCycle(new Workspace());
  }

  @Test
  void helpersDoNotChangeABit() throws InterruptedException {
    SparseMatrix a = grid(120, 90, 1, 0.3);
    double[] alone = random.doubles(a.rows()).toArray();
    double[] helped = alone.clone();
    cycle(a).apply(alone);

    WorkSharing sharing = new WorkSharing();
    List<Thread> helpers = List.of(new Thread(sharing::help), new Thread(sharing::help));
    helpers.forEach(Thread::start);
    while (sharing.size() < 3) {
      Thread.sleep(1);
    }
    new Multigrid(a, Optional.empty(), sharing).newCycle(new Workspace()).apply(helped);
    sharing.dismiss();
    for (Thread helper : helpers) {
      helper.join();
    }
    assertArrayEquals(alone, helped);
  }

  /**
   * Every level is eliminated. Single precision errs by 6e-8 at random in each of n loads, each of
   * which moves the solution by up to n times its size.
   */
  @Test
  void solvesALineAtOnce() {
    SparseMatrix a = grid(500, 1, 0, 0);
    double[] x = random.doubles(500).toArray();
    double[] b = times(a, x);
    cycle(a).apply(b);

    assertArrayEquals(x, b, Math.pow(500, 1.5) * 6e-8);
  }

  /**
   * Classical multigrid takes the error's energy norm down by 0.1 to 0.3 a cycle on such matrices
   * (Ruge and Stüben), where a sweep alone would leave 0.99.
   */
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 1", "0.001, 0", "30, 0.2"})
  void contractsTheError(double alongY, double diagonals) {
    SparseMatrix a = grid(50, 40, alongY, diagonals);
    Multigrid.Cycle cycle = cycle(a);
    double[] error = random.doubles(a.rows()).toArray();
    double before = ArrayMath.dot(error, times(a, error));
    for (int k = 0; k < 10; k++) {
      double[] correction = times(a, error);
      cycle.apply(correction);
      ArrayMath.addScaled(error, -1, correction, error.length);
    }
    double rate = Math.pow(ArrayMath.dot(error, times(a, error)) / before, 0.5 / 10);

    assertTrue(rate < 0.3, "rate " + rate);
  }

  /** GMRES relies on it, whatever the work space held before. The bound is rounding in double. */
  @Test
  void isALinearMap() {
    Multigrid.Cycle cycle = cycle(grid(30, 30, 1, 0));
    double[] first = random.doubles(900).toArray();
    double[] second = random.doubles(900).toArray();
    double[] both = first.clone();
    ArrayMath.addScaled(both, 3, second, 900);
    cycle.apply(first);
    cycle.apply(second);
    cycle.apply(both);
    ArrayMath.addScaled(first, 3, second, 900);

    assertEquals(0, ArrayMath.distance(first, both), 1e-13 * ArrayMath.largest(both));
  }
}
