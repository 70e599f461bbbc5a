package org.quantifield.surrogate.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.quantifield.numerics.internal.Decompositions;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;

/**
 * The singular values and right vectors of the deviations X = F Λ Vᵀ, with one column for each run,
 * from the Gram matrix XᵀX summed block by block (Steffes-lai, Rosseel and Clees, section 4.2.2).
 * The Gram matrix cannot resolve values below about 1e-8 of the largest, so those below {@link
 * #RESOLUTION} are dropped. Runs that are all alike have rank 0.
 *
 * @param values the resolved singular values, falling
 * @param vectors one row of Vᵀ for each value
 */
public record FastSvd(double[] values, double[][] vectors) {
  /** The smallest singular value kept, as a fraction of the largest. */
  public static final double RESOLUTION = 1e-7;

  // Beyond this the eigenproblem of the whole Gram matrix takes longer than everything else.
  private static final int MAX_GRAM = 1000;

  // So many blocks are held at once.
  private static final int MOST_BLOCKS = 8;

  private record Factors(double[][] rows, double[][] columns) {
    Factors(double[][] rows) {
      this(rows, Dense.transpose(rows));
    }
  }

  /** The decomposition in the plain norm. */
  public static FastSvd of(Snapshots snapshots, Parallel parallel) {
    return of(snapshots, block -> Deviations.block(snapshots, block), parallel);
  }

  /** The decomposition in the norm with a weight for each entry. */
  public static FastSvd weighted(Snapshots snapshots, double[] weights, Parallel parallel) {
    return of(snapshots, block -> Deviations.block(snapshots, block).weigh(weights), parallel);
  }

  private static FastSvd of(
      Snapshots snapshots, IntFunction<Deviations> reader, Parallel parallel) {
    int runs = snapshots.count();
    int blocks = Deviations.blocks(snapshots);
    boolean project = runs > MAX_GRAM || runs > snapshots.size();
    double[][] span = project ? RowSpace.of(reader, blocks, runs, parallel) : new double[0][];
    int order = project ? span.length : runs;
    double[][] gram = new double[order][order];
    int wave = Math.min(MOST_BLOCKS, parallel.threads());
    for (int done = 0; done < blocks; done += wave) {
      int first = done;
      addProducts(
          parallel.map(
              Math.min(wave, blocks - first),
              k -> {
                Deviations deviations = reader.apply(first + k);
                return new Factors(project ? deviations.combine(span) : deviations.rows());
              }),
          gram,
          parallel);
    }
    Decompositions.Eigen eigen = Decompositions.eigen(Dense.mirrored(gram));
    double[] values =
        Arrays.stream(eigen.values())
            .filter(square -> square > RESOLUTION * RESOLUTION * Math.abs(eigen.values()[0]))
            .map(Math::sqrt)
            .toArray();
    double[][] vectors = Arrays.copyOf(eigen.vectors(), values.length);
    return new FastSvd(values, project ? Dense.multiply(vectors, span, runs) : vectors);
  }

  /** Adds the lower triangle. Each sum has one order, whatever the number of threads. */
  private static void addProducts(List<Factors> blocks, double[][] gram, Parallel parallel) {
    int panels = Parallel.blocks(gram.length, Dense.PANEL);
    parallel.forEach(
        panels,
        index -> {
          for (Factors block : blocks) {
            Dense.addLowerPanel(
                block.rows, block.columns, gram, panels - 1 - index); // The longest first.
          }
        });
  }

  /** Entry k is the Frobenius error of keeping k values, as a fraction of keeping none. */
  public static double[] errorCurve(double[] values) {
    double[] curve = new double[values.length + 1];
    for (int k = values.length - 1; k >= 0; k--) {
      curve[k] = Math.hypot(curve[k + 1], values[k]);
    }
    return values.length == 0 ? curve : Dense.scaled(1 / curve[0], curve);
  }

  /** The fewest values whose error is at most the threshold. */
  public int rank(double threshold) {
    return (int) Arrays.stream(errorCurve(values)).filter(error -> error > threshold).count();
  }

  /** The runs as rows of V Λ: few coordinates with the same distances as the whole fields. */
  public double[][] coordinates(int runs) {
    double[][] scaled = new double[values.length][];
    Arrays.setAll(scaled, k -> Dense.scaled(values[k], vectors[k]));
    return Dense.transpose(scaled, runs);
  }
}
