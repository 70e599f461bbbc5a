package org.quantifield.surrogate.internal.coarse;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.quantifield.distributions.Distribution;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.family.FittedForm;

/**
 * The basis of a surrogate of lifted runs, with what its errors need beyond it. The fine runs come
 * first among its points. Variances are in the squared units of the output's coordinates.
 *
 * @param leaveOneOut the error at each fine run, of lifting and interpolating together
 * @param leftOutVariances the variance of lifting at each fine point while that is left out
 * @param weights for each point, the factor by which a change of each fine run moves its run
 * @param errorModes for each point, a row whose products are the covariances of lifting's errors
 * @param innerScale the factor on the inner form's predictive variance
 */
public record LiftedBasis(
    Basis inner,
    Residuals leaveOneOut,
    double[] leftOutVariances,
    double[][] weights,
    double[][] errorModes,
    double innerScale)
    implements Basis {
  /** The word that starts this basis in an archive. */
  public static final String KIND = "lifted";

  /** Reads what {@link #write} wrote after the kind. */
  public static Basis read(Archive.Reader in, Supplier<Basis> inner) {
    return new LiftedBasis(
        inner.get(),
        Residuals.plain(in.matrix(), in.integers()),
        in.numbers(),
        in.matrix(),
        in.matrix(),
        in.numbers()[0]);
  }

  @Override
  public void write(Archive.Writer out) {
    inner.write(out.text(KIND));
    out.matrix(leaveOneOut.rows()).integers(leaveOneOut.runs()).numbers(leftOutVariances);
    out.matrix(weights).matrix(errorModes).numbers(innerScale);
  }

  /** The form of this basis, given that of the inner one. */
  public FittedForm form(FittedForm innerForm) {
    return new LiftedForm(innerForm, this);
  }

  @Override
  public int size() {
    return inner.size();
  }

  @Override
  public double[][] evaluate(double[][] points) {
    return inner.evaluate(points);
  }

  @Override
  public Optional<Moments> moments(double[][] factors, List<Distribution> distributions) {
    return inner.moments(factors, distributions);
  }
}
