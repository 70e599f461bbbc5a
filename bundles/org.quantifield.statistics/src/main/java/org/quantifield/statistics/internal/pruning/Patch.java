package org.quantifield.statistics.internal.pruning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.LocalAxes;
import org.quantifield.statistics.internal.p2.P2;

/**
 * Some entries whose samples are bounded together, with the tree of their clusters.
 *
 * <p>A box around entries with many modes is loose, and dear to evaluate. Such entries are
 * therefore taken a few hundred at a time, in the coordinates of their {@link LocalAxes}. The last
 * coordinate is then the norm of what the axes leave of an entry, and of a sample the norm of its
 * coefficients. Their product bounds the rest, in either direction.
 */
final class Patch {

  // Up to so many modes serve as coordinates themselves.
  private static final int FEW_MODES = 16;

  // The most entries of a patch with axes, and the number of axes; with the mean, these fill the
  // rows of a product's tiles.
  private static final int ENTRIES = 512;
  private static final int AXES = 11;

  // The coordinates of up to so many samples are kept from one quantile to the next.
  private static final int KEPT_SAMPLES = 1 << 15;

  // Relative margin, far above the rounding error of a sum of a thousand products.
  private static final double ROUNDING = 1e-12;

  private final CentredCoefficients coefficients;
  private final int[] entries;
  private final EntryCluster root;

  // A row for the mean and for each axis, with a column for each mode; none if the modes are the
  // coordinates.
  private final double[][] basis;
  private Optional<double[][]> kept = Optional.empty();

  private Patch(
      CentredCoefficients coefficients, int[] entries, EntryCluster root, double[][] basis) {
    this.coefficients = coefficients;
    this.entries = entries;
    this.root = root;
    this.basis = basis;
  }

  /** One patch in the coordinates of the modes, for at least one entry. It reorders them. */
  static Patch whole(double[][] directions, int[] entries, CentredCoefficients coefficients) {
    return new Patch(
        coefficients,
        entries,
        EntryCluster.of(directions, entries, 0, entries.length, coefficients.stds(), P2.WIDTH),
        new double[0][]);
  }

  /** Patches that cover at least one entry. */
  static List<Patch> of(double[][] directions, int[] entries, CentredCoefficients coefficients) {
    if (coefficients.mean().length <= FEW_MODES) {
      return List.of(whole(directions, entries, coefficients));
    }
    List<Patch> patches =
        EntryCluster.of(directions, entries, 0, entries.length, coefficients.stds(), ENTRIES)
            .leaves()
            .map(
                leaf ->
                    local(
                        directions,
                        Arrays.copyOfRange(entries, leaf.from(), leaf.to()),
                        coefficients))
            .toList();
    if (coefficients.samples() <= KEPT_SAMPLES) {
      // One product for all patches reads the coefficients only once.
      patches.forEach(
          patch ->
              patch.kept = Optional.of(new double[patch.basis.length][coefficients.samples()]));
      Dense.multiplyAdd(
          patches.stream().flatMap(patch -> Arrays.stream(patch.basis)).toArray(double[][]::new),
          coefficients.byMode(),
          patches.stream()
              .flatMap(patch -> Arrays.stream(patch.kept.orElseThrow()))
              .toArray(double[][]::new),
          coefficients.mean().length,
          0,
          coefficients.samples());
    }
    return patches;
  }

  private static Patch local(
      double[][] directions, int[] entries, CentredCoefficients coefficients) {
    double[] stds = coefficients.stds();
    double[][] points = Dense.copy(Dense.pick(directions, entries));
    for (double[] point : points) {
      Arrays.setAll(point, k -> point[k] * stds[k]);
    }
    LocalAxes local = LocalAxes.of(points, AXES);
    int count = local.axes().length;
    double[][] coordinates = new double[points.length][count + 2];
    for (int i = 0; i < points.length; i++) {
      double size = Dense.norm(points[i]);
      local.project(points[i], coordinates[i]);
      coordinates[i][count] = 1;
      coordinates[i][count + 1] = Dense.norm(points[i]) + ROUNDING * size;
    }
    double[][] basis =
        Stream.concat(Arrays.stream(local.axes()), Stream.of(local.mean()))
            .toArray(double[][]::new);
    for (double[] row : basis) {
      Arrays.setAll(row, k -> stds[k] > 0 ? row[k] / stds[k] : 0);
    }
    double[] scatter = new double[count + 2];
    Arrays.fill(scatter, 1);
    scatter[count + 1] = Math.sqrt(stds.length);
    int[] order = IntStream.range(0, entries.length).toArray();
    EntryCluster root = EntryCluster.of(coordinates, order, 0, order.length, scatter, P2.WIDTH);
    return new Patch(
        coefficients, Arrays.stream(order).map(i -> entries[i]).toArray(), root, basis);
  }

  EntryCluster root() {
    return root;
  }

  /** The entries of one of its clusters. */
  int[] entries(EntryCluster cluster) {
    return Arrays.copyOfRange(entries, cluster.from(), cluster.to());
  }

  /** Whether the coordinates are those of local axes, and not the modes. */
  boolean isLocal() {
    return basis.length > 0;
  }

  /** A row of all samples for each coordinate. */
  double[][] samples() {
    if (!isLocal()) {
      return coefficients.byMode();
    }
    double[][] rows =
        Arrays.copyOf(
            kept.orElseGet(() -> Dense.multiply(basis, coefficients.byMode())), basis.length + 1);
    rows[basis.length] = coefficients.norms();

    return rows;
  }
}
