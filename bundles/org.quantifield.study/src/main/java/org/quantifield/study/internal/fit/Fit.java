package org.quantifield.study.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.coarse.CoarseUse;
import org.quantifield.surrogate.internal.logarithm.Exponentials;
import org.quantifield.surrogate.internal.logarithm.Logarithms;

/**
 * The surrogates of all outputs, but for the runs, which stay in the store. Points are scaled.
 *
 * @param digest of the runs that it was made from
 * @param checks further runs that gave the error
 * @param failed the points that gave no result
 * @param suggestions where further runs would help most, if this cannot make them itself
 * @param basis that of the output with the largest error, as are the choices
 * @param coarse what became of the coarse model, if there is one. While it is in use, the points
 *     include those of its lifted runs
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
    FittedDesign.Stop stop,
    Optional<CoarseUse> coarse) {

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
   * @param choices the settings of its form, by their key in the study file
   * @param exponentials present if the modes are those of its logarithm
   */
  public record OfOutput(
      double[] singularValues,
      double[][] mixing,
      double[][] weights,
      Accuracy accuracy,
      double[] leaveOneOut,
      Basis basis,
      Map<String, String> choices,
      Optional<Exponentials> exponentials) {

    /** The output's runs on the scale that was fitted. */
    public Snapshots scaled(Snapshots runs) {
      return exponentials
          .<Snapshots>map(known -> new Logarithms(runs, known.factors()))
          .orElse(runs);
    }
  }

  /** The points of the design that were simulated, without those of lifted coarse runs. */
  public List<double[]> simulatedPoints() {
    return lifting().map(use -> points.subList(0, use.pairing().fine().size())).orElse(points);
  }

  /** The {@link #simulatedPoints}, then the checks. */
  public List<double[]> allPoints() {
    return Stream.concat(simulatedPoints().stream(), checks.stream()).toList();
  }

  /** The coarse runs, if they are in use. */
  public Optional<CoarseUse> lifting() {
    return coarse.filter(use -> use.role() == CoarseUse.Role.IN_USE);
  }

  /** Whether no run has failed that a new fit could use. */
  public boolean isComplete() {
    return failed.isEmpty() && coarse.filter(use -> use.failed() > 0).isEmpty();
  }

  /** The largest estimated error of any output; NaN if there is no estimate. */
  public double error() {
    return outputs.stream().mapToDouble(output -> output.accuracy.error).max().orElse(Double.NaN);
  }

  /** The most modes of any output. */
  public int rank() {
    return outputs.stream().mapToInt(output -> output.mixing.length).max().orElse(0);
  }
}
