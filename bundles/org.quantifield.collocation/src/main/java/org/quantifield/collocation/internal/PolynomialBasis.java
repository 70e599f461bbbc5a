package org.quantifield.collocation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.OrthogonalPolynomials;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;

/**
 * Products of orthonormal polynomials, for a downward closed set of degrees that starts with zero.
 * A Lagrange interpolant written in this basis has exact moments: its variance is a sum of squares.
 * The paper's cubature of u² has negative weights, and can give a negative variance.
 */
public final class PolynomialBasis implements Basis {
  /** The word that starts this basis in an archive. */
  public static final String KIND = "polynomial";

  private final List<OrthogonalPolynomials> families;
  private final IndexSet degrees = new IndexSet();

  PolynomialBasis(List<OrthogonalPolynomials> families, List<MultiIndex> degrees) {
    this.families = families;
    degrees.forEach(this.degrees::add);
  }

  /** Reads what {@link #write} wrote after the kind. */
  public static Basis read(Archive.Reader in) {
    return new PolynomialBasis(
        in.list(() -> new OrthogonalPolynomials(in.numbers(), in.numbers())),
        in.list(() -> new MultiIndex(in.integers(), in.integers())));
  }

  @Override
  public void write(Archive.Writer out) {
    out.text(KIND)
        .list(families, family -> out.numbers(family.a()).numbers(family.b()))
        .list(degrees.indices(), index -> out.integers(index.axes()).integers(index.values()));
  }

  @Override
  public int size() {
    return degrees.size();
  }

  @Override
  public double[][] evaluate(double[][] points) {
    double[][] result = new double[points.length][size()];
    double[][] factors = new double[families.size()][];
    for (int i = 0; i < points.length; i++) {
      double[] point = points[i];
      Arrays.setAll(factors, axis -> families.get(axis).values(point[axis]));
      int term = 0;
      for (MultiIndex index : degrees.indices()) {
        double product = 1;
        for (int k = 0; k < index.axes().length; k++) {
          product *= factors[index.axes()[k]][index.values()[k]];
        }
        result[i][term++] = product;
      }
    }
    return result;
  }

  @Override
  public Optional<Moments> moments(double[][] weights, List<Distribution> distributions) {
    double[][] expansion =
        degrees.transform(
            weights,
            axis -> {
              OrthogonalPolynomials family = families.get(axis);
              return Dense.transpose(
                  family.inTermsOf(
                      OrthogonalPolynomials.of(distributions.get(axis), family.degree())));
            });
    return Optional.of(new Moments(expansion[0], Arrays.copyOfRange(expansion, 1, size())));
  }
}
