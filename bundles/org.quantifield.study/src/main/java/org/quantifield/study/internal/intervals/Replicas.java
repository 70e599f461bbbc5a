package org.quantifield.study.internal.intervals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.reliability.internal.Envelope;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.outputs.Entries;
import org.quantifield.study.internal.outputs.Extreme;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * Variants of a surrogate that its runs cannot tell from it, by the wild bootstrap (Wu, Annals of
 * Statistics 14, 1986). Each adds the errors at the unseen runs to the surrogate, with a random
 * sign for each run. The spread of a statistic over the variants is its error due to the surrogate.
 */
public final class Replicas {
  static final int COUNT = 24;

  // A batch of points may take this many multiplications: about a second.
  private static final double WORK = 2e10;

  private final FittedOutput fitted;
  private final ErrorModel model;
  private final double[][] signs;

  public Replicas(FittedOutput fitted, ErrorModel model) {
    this.fitted = fitted;
    this.model = model;
    SplittableRandom random = new SplittableRandom(0);
    signs = new double[COUNT][model.pattern().length];
    for (double[] row : signs) {
      Arrays.setAll(row, run -> random.nextBoolean() ? 1 : -1);
    }
  }

  /**
   * A power of 2 between two bounds: the points that can be afforded, so many times over for so
   * many entries.
   */
  public int affordable(int entries, int times, int fewest, int most) {
    double runs = model.pattern().length;
    // Sorting a variant's samples costs about as much as 100 further runs.
    double cost = times * (runs * runs + entries * COUNT * (runs + 100));
    return Integer.highestOneBit((int) Math.max(fewest, Math.min(most, WORK / cost)));
  }

  /** The surrogate and its variants at some scaled points. */
  public AtPoints at(double[][] points) {
    return new AtPoints(
        fitted.coefficients().at(points, Parallel.SERIAL),
        Dense.transpose(model.shape().influences(points)));
  }

  /** What all entries share at some points. */
  public final class AtPoints {
    private final double[][] coefficients;
    private final double[][] influences;

    private AtPoints(double[][] coefficients, double[][] influences) {
      this.coefficients = coefficients;
      this.influences = influences;
    }

    /**
     * A row of values for the surrogate of one entry, less its offset, and then one for each
     * variant.
     */
    public double[][] values(Entries.Entry entry) {
      if (fitted.extreme().isPresent()) {
        return ofExtreme(fitted.extreme().get());
      }
      double[] errors = model.errors(entry.loadings(), entry.error());
      double[][] signed = Dense.copy(signs);
      for (double[] row : signed) {
        Arrays.setAll(row, run -> row[run] * errors[run]);
      }
      return varied(
          Arrays.stream(coefficients).mapToDouble(entry::deviation).toArray(),
          Dense.multiply(signed, influences),
          entry.terms().isPresent());
    }

    /** To first order, a maximum changes as the entry does at which it lies. */
    private double[][] ofExtreme(Extreme extreme) {
      Envelope envelope = extreme.envelope();
      Map<Integer, double[]> errors = new HashMap<>();
      double[] values = new double[coefficients.length];
      double[][] changes = Dense.copy(influences);
      for (int i = 0; i < values.length; i++) {
        Envelope.Peak peak = extreme.peak(coefficients[i], 0);
        values[i] = extreme.value(peak, coefficients[i]);
        double[] atPeak =
            errors.computeIfAbsent(
                peak.entry(),
                entry -> model.errors(envelope.loadings(entry), envelope.error(entry)));
        for (int run = 0; run < changes.length; run++) {
          changes[run][i] *= atPeak[run];
        }
      }
      return varied(values, Dense.multiply(signs, changes), extreme.exponentials().isPresent());
    }

    /** The values, and then each variant's. The change of a logarithm is a factor. */
    private double[][] varied(double[] values, double[][] changes, boolean logarithmic) {
      for (double[] row : changes) {
        if (logarithmic) {
          Arrays.setAll(row, i -> values[i] * Exponentials.exp(row[i]));
        } else {
          Dense.add(1, values, row);
        }
      }
      return Stream.concat(Stream.of(values), Arrays.stream(changes)).toArray(double[][]::new);
    }
  }

  /**
   * The RMS difference between a statistic of the variants and that of the surrogate, which comes
   * first.
   */
  static double spread(IntToDoubleFunction statistic) {
    double plain = statistic.applyAsDouble(0);
    return Math.sqrt(
        IntStream.rangeClosed(1, COUNT)
            .mapToDouble(k -> Math.pow(statistic.applyAsDouble(k) - plain, 2))
            .average()
            .orElseThrow());
  }
}
