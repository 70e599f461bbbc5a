package org.quantifield.statistics.internal.pruning;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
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

  /** The samples of a band, with a row for each mode. */
  private record Candidates(Band band, double[][] coefficients) {}

  /** The span that matters, given each sample's interval. */
  private interface Target {
    double[] span(EntryCluster cluster, Band band, double[] lower, double[] upper);
  }

  private final double[][] loadings;
  private final double[] stds;
  private final CentredCoefficients coefficients;
  private final int[] entries;
  private final Optional<EntryCluster> root;
  private double[][] rows = new double[4][0];

  PrunedSearch(double[][] loadings, double[] stds, CentredCoefficients coefficients) {
    this.loadings = loadings;
    this.stds = stds;
    this.coefficients = coefficients;
    entries = IntStream.range(0, stds.length).filter(i -> stds[i] > 0).toArray();
    double[][] directions = new double[loadings.length][];
    for (int entry : entries) {
      directions[entry] = Dense.scaled(1 / stds[entry], loadings[entry]);
    }
    root =
        entries.length == 0
            ? Optional.empty()
            : Optional.of(
                EntryCluster.of(directions, entries, 0, entries.length, coefficients.stds()));
  }

  @Override
  public void nearRanks(int low, int high, SampleBlock.RowSink sink) {
    search(
        (cluster, band, lower, upper) ->
            new double[] {
              Selection.of(lower.clone(), 0, lower.length, low - band.below()),
              Selection.of(upper.clone(), 0, upper.length, high - band.below())
            },
        sink);
  }

  @Override
  public void nearLimits(double[] limits, SampleBlock.RowSink sink) {
    search(
        (cluster, band, lower, upper) -> {
          DoubleSummaryStatistics scaled =
              Arrays.stream(entries, cluster.from(), cluster.to())
                  .mapToDouble(entry -> limits[entry] / stds[entry])
                  .summaryStatistics();
          return new double[] {scaled.getMin(), scaled.getMax()};
        },
        sink);
  }

  private void search(Target target, SampleBlock.RowSink sink) {
    Candidates all = new Candidates(Band.whole(coefficients.samples()), coefficients.byMode());
    root.ifPresent(tree -> search(tree, all, 1, target, sink));
  }

  private void search(
      EntryCluster cluster,
      Candidates given,
      double reach,
      Target target,
      SampleBlock.RowSink sink) {
    boolean leaf = cluster.halves().isEmpty();
    boolean prunes =
        cluster.to() - cluster.from() >= FEWEST_ENTRIES
            && cluster.reach() < (leaf ? 1 : SHRINK_FACTOR) * reach;
    Candidates candidates = prunes ? prune(cluster, given, target) : given;
    for (EntryCluster half : cluster.halves()) {
      search(half, candidates, prunes ? cluster.reach() : reach, target, sink);
    }
    if (leaf) {
      computeSamples(cluster, candidates, sink);
    }
  }

  private static Candidates prune(EntryCluster cluster, Candidates given, Target target) {
    Band band = given.band;
    double[] lower = new double[band.size()];
    double[] upper = new double[band.size()];
    for (int k = 0; k < given.coefficients.length; k++) {
      widen(cluster.centre()[k], cluster.radii()[k], given.coefficients[k], lower, upper);
    }
    double[] span = target.span(cluster, band, lower, upper);
    int[] kept = new int[band.size() + 1];
    Band narrower = classify(band, lower, upper, span, kept);
    double[][] candidates = new double[given.coefficients.length][];
    for (int k = 0; k < candidates.length; k++) {
      candidates[k] = gather(given.coefficients[k], kept, narrower.size());
    }
    return new Candidates(narrower, candidates);
  }

  private static void widen(
      double centre, double radius, double[] samples, double[] lower, double[] upper) {
    for (int s = 0; s < lower.length; s++) {
      lower[s] += centre * samples[s] - radius * Math.abs(samples[s]);
      upper[s] += centre * samples[s] + radius * Math.abs(samples[s]);
    }
  }

  private static Band classify(
      Band band, double[] lower, double[] upper, double[] span, int[] kept) {
    int[] bounds = new int[band.bounds().length];
    int[] above = band.above().clone();
    int below = band.below();
    int size = 0;
    for (int set = 0; set < above.length; set++) {
      int end = band.bounds()[set + 1];
      for (int s = band.bounds()[set]; s < end; s++) {
        int under = Selection.less(upper[s], span[0]);
        int over = Selection.less(span[1], lower[s]);
        below += under;
        above[set] += over;
        kept[size] = s;
        size += 1 - under - over;
      }
      bounds[set + 1] = size;
    }
    return new Band(bounds, above, below);
  }

  private static double[] gather(double[] values, int[] kept, int size) {
    double[] gathered = new double[size];
    for (int s = 0; s < size; s++) {
      gathered[s] = values[kept[s]];
    }
    return gathered;
  }

  private void computeSamples(EntryCluster leaf, Candidates candidates, SampleBlock.RowSink sink) {
    int size = candidates.band.size();
    if (size > rows[0].length) {
      // Few long rows, so that they stay in the cache.
      rows = new double[size > 4096 ? 8 : P2.WIDTH][size];
    }
    for (int first = leaf.from(); first < leaf.to(); first += rows.length) {
      int[] part = Arrays.copyOfRange(entries, first, Math.min(leaf.to(), first + rows.length));
      Dense.multiply(Dense.pick(loadings, part), candidates.coefficients, rows, size);
      for (int i = 0; i < part.length; i++) {
        sink.accept(part[i], rows[i], candidates.band);
      }
    }
  }

  @Override
  public void streamed(double[] probabilities, BiConsumer<int[], double[][]> sink) {
    root.ifPresent(tree -> streamed(tree, probabilities, sink));
  }

  private void streamed(
      EntryCluster cluster, double[] probabilities, BiConsumer<int[], double[][]> sink) {
    if (!cluster.halves().isEmpty()) {
      cluster.halves().forEach(half -> streamed(half, probabilities, sink));
      return;
    }
    int[] group = Arrays.copyOfRange(entries, cluster.from(), cluster.to());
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
