package org.quantifield.statistics.internal.pruning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.statistics.internal.p2.P2;
import org.quantifield.statistics.internal.p2.ScalarMarkers;
import org.quantifield.statistics.internal.samples.Band;
import org.quantifield.statistics.internal.samples.SampleBlock;
import org.quantifield.statistics.internal.scan.ScalarScans;
import org.quantifield.statistics.internal.scan.Selection;

/**
 * Finds the few samples that decide a quantile or an exceedance for a whole {@link EntryCluster}.
 *
 * <p>Measured in standard deviations, each sample lies in an interval that follows from the
 * cluster's box. An order statistic then lies between that of the intervals' lower ends and that of
 * their upper ends. A sample whose interval misses this span is pruned: it is counted but never
 * computed. Each cluster prunes further what its parent has kept. The result is exact. If the
 * entries are unlike each other, nothing is pruned and all samples are computed.
 */
final class PrunedSearch implements SampleBlock.Varying {
  // Pruning costs as much as computing a few entries, so it is repeated only once the box has
  // shrunk by this factor.
  private static final double SHRINK_FACTOR = 0.6;
  // Pruning a smaller cluster costs more than it saves.
  private static final int FEWEST_ENTRIES = 8;

  // In a leaf with a larger reach, too few P² updates are shared to beat computing every sample.
  private static final double MAX_SHARED_REACH = 0.15;

  // The samples of a leaf with local axes are formed so many at a time, which stay in the cache.
  private static final int CHUNK = 32;

  /**
   * The span that matters for some entries, given the interval of each sample in {@link #lower} and
   * {@link #upper}.
   */
  private interface Target {
    double[] span(int[] entries, Band band);
  }

  private final double[][] loadings;
  private final double[] stds;
  private final CentredCoefficients coefficients;
  private final int[] entries;
  private final double[][] directions;
  private final List<Patch> patches;

  // Room for the candidates after each pruning, for their intervals, and for their values.
  private final List<Candidates> levels = new ArrayList<>();
  private final double[] lower;
  private final double[] upper;
  private final double[] selected;
  private double[][] rows = new double[4][0];

  PrunedSearch(double[][] loadings, double[] stds, CentredCoefficients coefficients) {
    this.loadings = loadings;
    this.stds = stds;
    this.coefficients = coefficients;
    entries = IntStream.range(0, stds.length).filter(i -> stds[i] > 0).toArray();
    directions = new double[loadings.length][];
    for (int entry : entries) {
      directions[entry] = Dense.scaled(1 / stds[entry], loadings[entry]);
    }
    patches = entries.length == 0 ? List.of() : Patch.of(directions, entries.clone(), coefficients);
    lower = new double[coefficients.samples()];
    upper = new double[lower.length];
    selected = new double[lower.length];
  }

  @Override
  public void nearRanks(int low, int high, SampleBlock.RowSink sink) {
    search(
        (group, band) -> new double[] {select(lower, band, low), select(upper, band, high)}, sink);
  }

  private double select(double[] ends, Band band, int rank) {
    System.arraycopy(ends, 0, selected, 0, band.size());
    return Selection.of(selected, 0, band.size(), rank - band.below());
  }

  @Override
  public void nearLimits(double[] limits, SampleBlock.RowSink sink) {
    search(
        (group, band) -> {
          DoubleSummaryStatistics scaled =
              Arrays.stream(group)
                  .mapToDouble(entry -> limits[entry] / stds[entry])
                  .summaryStatistics();
          return new double[] {scaled.getMin(), scaled.getMax()};
        },
        sink);
  }

  private void search(Target target, SampleBlock.RowSink sink) {
    for (Patch patch : patches) {
      new Descent(patch, target, sink)
          .search(patch.root(), new Candidates(patch.samples(), coefficients.samples()), 0, 1);
    }
  }

  /** The search in one patch. */
  private final class Descent {

    private final Patch patch;
    private final Target target;
    private final SampleBlock.RowSink sink;

    Descent(Patch patch, Target target, SampleBlock.RowSink sink) {
      this.patch = patch;
      this.target = target;
      this.sink = sink;
    }

    /**
     * Goes on from the candidates that so many prunings have left, the last of them at this reach.
     */
    void search(EntryCluster cluster, Candidates given, int depth, double reach) {
      boolean leaf = cluster.halves().isEmpty();
      boolean prunes =
          cluster.to() - cluster.from() >= FEWEST_ENTRIES
              && cluster.reach() < (leaf ? 1 : SHRINK_FACTOR) * reach;
      Candidates candidates = prunes ? prune(cluster, given, depth) : given;
      for (EntryCluster half : cluster.halves()) {
        search(half, candidates, prunes ? depth + 1 : depth, prunes ? cluster.reach() : reach);
      }
      if (leaf) {
        computeSamples(patch.entries(cluster), candidates);
      }
    }

    private Candidates prune(EntryCluster cluster, Candidates given, int depth) {
      if (levels.size() == depth) {
        levels.add(new Candidates(new double[0][], 0));
      }
      given.bound(cluster, patch.isLocal(), lower, upper);

      levels
          .get(depth)
          .narrow(
              given,
              lower,
              upper,
              target.span(patch.entries(cluster), given.band()),
              patch.isLocal() && cluster.halves().isEmpty() ? 0 : cluster.centre().length);
      return levels.get(depth);
    }

    private void computeSamples(int[] leaf, Candidates candidates) {
      int size = candidates.band().size();

      if (size > rows[0].length) {
        // Few long rows, so that they stay in the cache.
        rows = new double[size > 4096 ? P2.WIDTH / 2 : P2.WIDTH][size];
      }
      for (int first = 0; first < leaf.length; first += rows.length) {
        int[] part = Arrays.copyOfRange(leaf, first, Math.min(leaf.length, first + rows.length));
        if (!patch.isLocal()) {
          Dense.multiply(Dense.pick(loadings, part), candidates.rows(), rows, size);
        } else if (size == coefficients.samples()) {
          Dense.multiply(Dense.pick(loadings, part), coefficients.byMode(), rows, size);
        } else {
          multiplyBySample(Dense.transpose(Dense.pick(loadings, part)), candidates);
        }
        for (int i = 0; i < part.length; i++) {
          sink.accept(part[i], rows[i], candidates.band());
        }
      }
    }
  }

  /** Fills the rows from the candidates' own coefficients, which thus need not be gathered. */
  private void multiplyBySample(double[][] byMode, Candidates candidates) {
    int size = candidates.band().size();
    int width = byMode[0].length;
    double[][] chunk = new double[CHUNK][];
    double[][] products = new double[CHUNK][width];
    for (int first = 0; first < size; first += CHUNK) {
      int count = Math.min(CHUNK, size - first);
      for (int s = 0; s < CHUNK; s++) {
        chunk[s] = coefficients.bySample()[candidates.index(first + Math.min(s, count - 1))];
      }
      Dense.multiply(chunk, byMode, products, width);
      for (int i = 0; i < width; i++) {
        double[] row = rows[i];
        for (int s = 0; s < count; s++) {
          row[first + s] = products[s][i];
        }
      }
    }
  }

  @Override
  public void streamed(double[] probabilities, BiConsumer<int[], double[][]> sink) {
    if (entries.length > 0) {
      Patch all =
          patches.get(0).isLocal()
              ? Patch.whole(directions, entries, coefficients)
              : patches.get(0);
      all.root().leaves().forEach(leaf -> streamed(leaf, all.entries(leaf), probabilities, sink));
    }
  }

  private void streamed(
      EntryCluster cluster,
      int[] group,
      double[] probabilities,
      BiConsumer<int[], double[][]> sink) {
    if (cluster.reach() > MAX_SHARED_REACH) {
      sink.accept(
          group,
          P2.estimate(columns(group), coefficients.samples(), probabilities, ScalarMarkers::best));
      return;
    }
    double[] groupStds = new double[group.length];
    Arrays.setAll(groupStds, i -> stds[group[i]]);
    LeafSamples leaf =
        new LeafSamples(cluster, Dense.pick(loadings, group), groupStds, coefficients.byMode());
    double[][] estimates = new double[probabilities.length][];
    Arrays.setAll(estimates, q -> SharedMarkers.estimate(leaf, probabilities[q]));
    sink.accept(group, estimates);
  }

  private P2.Columns columns(int[] chosen) {
    double[][] panels = coefficients.panels();
    double[][] panelLoadings = new double[panels.length][ScalarScans.PANEL * P2.WIDTH];
    for (int i = 0; i < chosen.length; i++) {
      double[] row = loadings[chosen[i]];
      for (int k = 0; k < row.length; k++) {
        panelLoadings[k / ScalarScans.PANEL][k % ScalarScans.PANEL * P2.WIDTH + i] = row[k];
      }
    }
    double[] zeros = new double[P2.CHUNK * P2.WIDTH];
    return (first, count, target) -> {
      System.arraycopy(zeros, 0, target, 0, zeros.length);
      for (int panel = 0; panel < panels.length; panel++) {
        ScalarScans.best().addModes(panels[panel], first, count, panelLoadings[panel], target);
      }
    };
  }
}
