package org.quantifield.study.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.quantifield.collocation.internal.PolynomialBasis;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.screening.internal.ReducedBasis;
import org.quantifield.study.internal.method.Families;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.family.RunLookup;

/**
 * The surrogates of all outputs, but for the runs, which stay in the store. Points are scaled.
 *
 * @param digest of the runs that it was made from
 * @param checks further runs that gave the error
 * @param failed the points that gave no result
 * @param suggestions where further runs would help most, if this cannot make them itself
 */
public record Fit(
    String digest,
    List<double[]> points,
    List<double[]> checks,
    List<double[]> failed,
    List<double[]> suggestions,
    Basis basis,
    List<OfOutput> outputs,
    Map<String, String> choices,
    List<Refinement.Step> history,
    FittedDesign.Stop stop) {

  /**
   * The estimated error of one output.
   *
   * @param error as a fraction of the standard deviation; NaN if the design cannot tell
   * @param field the RMS error of each entry, in the output's units; empty in that case
   * @param widening for each entry, the factor that adds the variance which the surrogate smooths
   *     away to its standard deviation; empty where that is not known
   * @param simulated at the entry with the largest error, for runs that the surrogate did not see
   * @param predicted what it gave there
   */
  public record Accuracy(
      double error, double[] field, double[] widening, double[] simulated, double[] predicted) {
    /** No estimate. */
    public static final Accuracy UNKNOWN =
        new Accuracy(Double.NaN, new double[0], new double[0], new double[0], new double[0]);
  }

  /**
   * The surrogate of one output.
   *
   * @param leaveOneOut each run's error when left out, relative to its norm; may be empty
   */
  public record OfOutput(
      double[] singularValues,
      double[][] mixing,
      double[][] weights,
      Accuracy accuracy,
      double[] leaveOneOut) {}

  /** The design, then the checks. */
  public List<double[]> allPoints() {
    return Stream.concat(points.stream(), checks.stream()).toList();
  }

  /** The largest estimated error of any output; NaN if there is no estimate. */
  public double error() {
    return outputs.stream().mapToDouble(output -> output.accuracy.error).max().orElse(Double.NaN);
  }

  /** The most modes of any output. */
  public int rank() {
    return outputs.stream().mapToInt(output -> output.mixing.length).max().orElse(0);
  }

  /** Stores this. */
  public void write(Archive.Writer out) {
    out.text(digest)
        .matrix(Dense.of(points))
        .matrix(Dense.of(checks))
        .matrix(Dense.of(failed))
        .matrix(Dense.of(suggestions));
    basis.write(out);
    out.list(
        outputs,
        output -> {
          out.numbers(output.singularValues).matrix(output.mixing).matrix(output.weights);
          out.numbers(output.accuracy.error)
              .numbers(output.accuracy.field)
              .numbers(output.accuracy.widening);
          out.numbers(output.accuracy.simulated)
              .numbers(output.accuracy.predicted)
              .numbers(output.leaveOneOut);
        });
    out.list(List.copyOf(choices.keySet()), key -> out.text(key).text(choices.get(key)));
    out.list(history, step -> out.integer(step.solves()).numbers(step.error())).text(stop.name());
  }

  /** Reads what {@link #write} wrote. */
  public static Fit read(Archive.Reader in) {
    return new Fit(
        in.text(),
        List.of(in.matrix()),
        List.of(in.matrix()),
        List.of(in.matrix()),
        List.of(in.matrix()),
        basis(in),
        in.list(
            () ->
                new OfOutput(
                    in.numbers(),
                    in.matrix(),
                    in.matrix(),
                    new Accuracy(
                        in.numbers()[0], in.numbers(), in.numbers(), in.numbers(), in.numbers()),
                    in.numbers())),
        choices(in),
        in.list(() -> new Refinement.Step(in.integer(), in.numbers()[0])),
        FittedDesign.Stop.valueOf(in.text()));
  }

  private static Map<String, String> choices(Archive.Reader in) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (int left = in.integer(); left > 0; left--) {
      choices.put(in.text(), in.text());
    }
    return choices;
  }

  private static Basis basis(Archive.Reader in) {
    String kind = in.text();
    return switch (kind) {
      case PolynomialBasis.KIND -> PolynomialBasis.read(in);
      case RunLookup.KIND -> RunLookup.read(in);
      case ReducedBasis.KIND -> ReducedBasis.read(in, () -> basis(in));
      default ->
          Families.read(kind, in)
              .orElseThrow(() -> new IllegalStateException("Unknown kind of basis: " + kind));
    };
  }
}
