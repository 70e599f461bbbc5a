package org.quantifield.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.quantifield.core.internal.Numbers;
import org.quantifield.statistics.internal.Estimate;
import org.quantifield.statistics.internal.SobolIndices;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.ScenarioResult;

/**
 * How one output scatters at one place in one scenario. Immutable. Asking for a statistic that the
 * study did not compute is an {@link IllegalArgumentException}.
 */
public final class Statistics {
  private final Study study;
  private final ScenarioResult.OfOutput output;
  private final int place;

  Statistics(Study study, ScenarioResult.OfOutput output, int place) {
    this.study = study;
    this.output = output;
    this.place = place;
  }

  /** The probe's coordinates as the study gives them; none for an output without a mesh. */
  public double[] at() {
    return output.places().get(place).at().clone();
  }

  /** The mean. */
  public double mean() {
    return output.statistics().mean().values()[place];
  }

  /** The standard deviation. */
  public double std() {
    return output.statistics().std().values()[place];
  }

  /** The value that is not exceeded with a probability among {@code statistics.quantiles}. */
  public double quantile(double probability) {
    int index = level("quantile", probability, study.statistics().request().quantiles());
    return output.statistics().quantiles().get(index).values()[place];
  }

  /** The probability of exceeding a limit among {@code statistics.exceedance}. */
  public double exceedance(double limit) {
    int index = level("exceedance limit", limit, study.statistics().request().limits());
    return output.statistics().exceedances().get(index).values()[place];
  }

  /** The share of the variance that a parameter causes alone; NaN where nothing varies. */
  public double sobolFirst(String parameter) {
    return sobol(parameter, indices -> indices.first());
  }

  /** The share of the variance in which a parameter has any part; NaN where nothing varies. */
  public double sobolTotal(String parameter) {
    return sobol(parameter, indices -> indices.total());
  }

  /** The surrogate's RMS error here, in the output's units; NaN if there is no estimate. */
  public double estimatedError() {
    return output.surrogateErrors().length == 0 ? Double.NaN : output.surrogateErrors()[place];
  }

  private static int level(String kind, double level, double[] levels) {
    List<String> known = Arrays.stream(levels).mapToObj(Numbers::exact).toList();
    return Lookup.indexOf(kind, Numbers.exact(level), known);
  }

  private double sobol(String parameter, Function<SobolIndices, List<Estimate>> order) {
    if (output.sobol().isEmpty()) {
      throw new IllegalArgumentException(
          "There are no Sobol indices. They need statistics.sobol, a surrogate, and a scenario without correlations.");
    }
    int index = Lookup.indexOf("parameter", parameter, study.names());
    return output.varies()[place] > 0
        ? order.apply(output.sobol().get()).get(index).values()[place]
        : Double.NaN;
  }
}
