package org.quantifield.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.statistics.internal.samples.Replicates;
import org.quantifield.surrogate.internal.ModeBlocks;
import org.quantifield.surrogate.internal.Scores;

/**
 * Sobol indices of every entry of an output, for independent parameters. The pick-and-freeze
 * estimators (Saltelli et al., Comput. Phys. Commun. 181, 2010; Jansen's for the total) are applied
 * to the surrogate's coefficients, which gives each partial variance as a quadratic form. Estimates
 * are clipped to 0 ≤ first ≤ total ≤ 1. Entries that do not vary get 0.
 *
 * @param first for each input, which is one parameter or several, the share of the variance that it
 *     causes alone
 * @param total the share in which it has any part
 */
public record SobolIndices(List<Estimate> first, List<Estimate> total) {
  // The first random stream, chosen apart from those that sample the scenario's statistics.
  static final long STREAM = 1000;

  /** The indices of the whole field, and those at the probes, which also have sampling errors. */
  public record Both(SobolIndices field, SobolIndices points) {}

  /** Covariances of the coefficients: the whole one, then first and total of each parameter. */
  private record PartialVariances(List<double[][]> matrices) {
    PartialVariances(int dimension, int rank) {
      this(Stream.generate(() -> new double[rank][rank]).limit(1 + 2L * dimension).toList());
    }

    void add(PartialVariances other) {
      for (int k = 0; k < matrices.size(); k++) {
        for (int i = 0; i < matrices.get(k).length; i++) {
          Dense.add(1, other.matrices.get(k)[i], matrices.get(k)[i]);
        }
      }
    }

    /** A row of all entries for the first and total index of each parameter in turn. */
    double[][] shares(ModeBlocks modes, double[] varies, Parallel parallel) {
      double[][] fields = new double[matrices.size()][modes.size()];
      QuadraticForms forms = new QuadraticForms(matrices);
      parallel.forEach(modes.blocks(), index -> forms.evaluate(modes.block(index), fields));
      double[] variances = fields[0];
      double[][] shares = Arrays.copyOfRange(fields, 1, fields.length);
      for (double[] share : shares) {
        Arrays.setAll(share, i -> varies[i] > 0 && variances[i] > 0 ? share[i] / variances[i] : 0);
      }
      return shares;
    }
  }

  /**
   * Estimates the indices.
   *
   * @param points the modes at probes
   * @param inputs the indices of the parameters of each input
   * @param varies the mask of the field, then that of the points
   */
  public static Both of(
      Scores coefficients,
      ModeBlocks field,
      ModeBlocks points,
      double[][] varies,
      List<Distribution> distributions,
      List<int[]> inputs,
      Sampling sampling,
      Parallel parallel) {
    PartialVariances pooled = new PartialVariances(inputs.size(), coefficients.rank());
    List<double[][]> perSet = new ArrayList<>();
    for (int set = 0; set < Sampling.REPLICATES; set++) {
      long seed = Sampler.stream(sampling.seed(), STREAM + set);
      Sampling setSampling =
          new Sampling(sampling.sampler(), sampling.count() / Sampling.REPLICATES, seed);
      PartialVariances partial =
          estimate(coefficients, PickAndFreeze.of(distributions, setSampling), inputs, parallel);
      perSet.add(partial.shares(points, varies[1], parallel));
      pooled.add(partial);
      parallel.progress().advance(1);
    }
    return new Both(
        clipped(pooled.shares(field, varies[0], parallel), List.of()),
        clipped(pooled.shares(points, varies[1], parallel), perSet));
  }

  /** The mean of independent estimates, each a row of all entries for first and total in turn. */
  public static SobolIndices averaged(List<double[][]> perSet) {
    double[][] shares = new double[perSet.get(0).length][];
    Arrays.setAll(
        shares,
        row -> Dense.meanRow(perSet.stream().map(set -> set[row]).toArray(double[][]::new)));
    return clipped(shares, perSet);
  }

  private static PartialVariances estimate(
      Scores coefficients, PickAndFreeze design, List<int[]> inputs, Parallel parallel) {
    double[][] atA = coefficients.at(design.a(), parallel);
    double[][] centredA = Dense.centred(atA);
    double[][] centredB = Dense.centred(coefficients.at(design.b(), parallel));
    PartialVariances partial = new PartialVariances(inputs.size(), coefficients.rank());
    Dense.addProducts(centredA, halved(centredA), partial.matrices.get(0));
    Dense.addProducts(centredB, halved(centredB), partial.matrices.get(0));

    parallel.forEach(
        inputs.size(),
        j -> {
          double[][] change =
              Dense.subtract(coefficients.at(design.mixed(inputs.get(j)), Parallel.SERIAL), atA);
          double[][] byMode = Dense.transpose(change, coefficients.rank());
          Dense.multiplyAdd(
              byMode, centredB, partial.matrices.get(1 + 2 * j), change.length, 0, byMode.length);
          double[][] total = partial.matrices.get(2 + 2 * j);
          for (int panel = 0; panel * Dense.PANEL < total.length; panel++) {
            Dense.addLowerPanel(byMode, change, total, panel);
          }
          Arrays.setAll(Dense.mirrored(total), k -> Dense.scaled(0.5, total[k]));
        });
    return partial;
  }

  private static double[][] halved(double[][] rows) {
    return Arrays.stream(rows).map(row -> Dense.scaled(0.5, row)).toArray(double[][]::new);
  }

  static SobolIndices clipped(double[][] shares, List<double[][]> perSet) {
    List<Estimate> first = new ArrayList<>();
    List<Estimate> total = new ArrayList<>();
    for (int k = 0; k < shares.length; k += 2) {
      double[] alone = shares[k];
      double[] all = shares[k + 1];
      Arrays.setAll(all, i -> Math.max(0, Math.min(1, all[i])));
      Arrays.setAll(alone, i -> Math.max(0, Math.min(all[i], alone[i])));
      first.add(new Estimate(alone, errors(perSet, k)));
      total.add(new Estimate(all, errors(perSet, k + 1)));
    }
    return new SobolIndices(first, total);
  }

  private static double[] errors(List<double[][]> perSet, int row) {
    double[] errors = new double[perSet.isEmpty() ? 0 : perSet.get(0)[row].length];
    Arrays.setAll(
        errors,
        i -> Replicates.standardError(perSet.stream().mapToDouble(set -> set[row][i]).toArray()));
    return errors;
  }

  /** For each entry the number, from 1, of the largest total among some inputs; 0 for none. */
  public double[] dominant(List<Integer> inputs) {
    double[] dominant = new double[total.get(0).values().length];
    double[] largest = new double[dominant.length];
    for (int j = 0; j < inputs.size(); j++) {
      double[] values = total.get(inputs.get(j)).values();
      for (int i = 0; i < values.length; i++) {
        if (values[i] > largest[i]) {
          largest[i] = values[i];
          dominant[i] = j + 1;
        }
      }
    }
    return dominant;
  }
}
