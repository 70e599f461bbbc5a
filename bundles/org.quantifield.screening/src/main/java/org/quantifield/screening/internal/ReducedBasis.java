package org.quantifield.screening.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;

/** A basis in the kept parameters, followed by each dropped parameter that is a linear term. */
public record ReducedBasis(Reduction reduction, Basis inner) implements Basis {
  /** The word that starts this basis in an archive. */
  public static final String KIND = "reduced";

  /** Reads what {@link #write} wrote after the kind. */
  public static Basis read(Archive.Reader in, Supplier<Basis> inner) {
    return new ReducedBasis(
        new Reduction(in.integer(), in.integers(), in.integer() == 1), inner.get());
  }

  @Override
  public void write(Archive.Writer out) {
    out.text(KIND).integer(reduction.dimension()).integers(reduction.kept());
    inner.write(out.integer(reduction.linear() ? 1 : 0));
  }

  @Override
  public int size() {
    return inner.size() + reduction.linearTerms().length;
  }

  @Override
  public double[][] evaluate(double[][] points) {
    double[][] restricted = new double[points.length][];
    Arrays.setAll(restricted, i -> pick(points[i], reduction.kept()));
    double[][] values = inner.evaluate(restricted);
    int[] terms = reduction.linearTerms();
    for (int i = 0; i < points.length; i++) {
      values[i] = Arrays.copyOf(values[i], inner.size() + terms.length);
      System.arraycopy(pick(points[i], terms), 0, values[i], inner.size(), terms.length);
    }
    return values;
  }

  private static double[] pick(double[] point, int[] parameters) {
    return Arrays.stream(parameters).mapToDouble(j -> point[j]).toArray();
  }

  @Override
  public Optional<Moments> moments(double[][] weights, List<Distribution> distributions) {
    return inner
        .moments(Arrays.copyOf(weights, inner.size()), reduction.restrict(distributions))
        .map(
            kept -> {
              List<double[]> factor = new ArrayList<>(List.of(kept.factor()));
              int row = inner.size();
              for (int j : reduction.linearTerms()) {
                Dense.add(distributions.get(j).mean(), weights[row], kept.mean());
                factor.add(Dense.scaled(distributions.get(j).std(), weights[row++]));
              }
              return new Moments(kept.mean(), Dense.of(factor));
            });
  }
}
