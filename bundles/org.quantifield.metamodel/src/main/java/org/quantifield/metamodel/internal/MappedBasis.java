package org.quantifield.metamodel.internal;

import java.util.List;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;

/**
 * A basis on other axes than the scaled parameters.
 *
 * @param points the design, in scaled parameters
 * @param inner the basis in the coordinates of the axes
 */
record MappedBasis(Axes axes, List<double[]> points, RbfBasis inner) implements Basis {
  /** The word that starts this basis in an archive. */
  static final String KIND = "rbf-mapped";

  /** Reads what {@link #write} wrote after the kind. */
  static Basis read(Archive.Reader in) {
    return new MappedBasis(Axes.read(in), List.of(in.matrix()), RbfBasis.read(in.text(), in));
  }

  @Override
  public int size() {
    return inner.size();
  }

  @Override
  public double[][] evaluate(double[][] at) {
    return inner.evaluate(axes.map(at));
  }

  @Override
  public void write(Archive.Writer out) {
    axes.write(out.text(KIND));
    inner.write(out.matrix(Dense.of(points)));
  }
}
