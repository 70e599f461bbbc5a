package org.quantifield.report.internal.results;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Numbers;

/** What a field of the results holds. */
public enum Quantity {
  MEAN("mean", "Mean", Group.STATISTICS),
  STD("std", "Standard deviation", Group.STATISTICS),
  QUANTILE("q([-+.\\d][-+.\\deEdD]*)", "%s quantile", Group.STATISTICS),
  EXCEEDANCE("exceedance_([^_]+)", "Probability above %s", Group.STATISTICS),
  VARIANCE("variance", "Variance", Group.STATISTICS),
  VARIES("varies", "Where it varies", Group.STATISTICS),
  SURROGATE_ERROR("estimatedError", "Estimated surrogate error", Group.ERRORS),
  SAMPLING_ERROR(
      "(mean|std|q[^_]+|exceedance_[^_]+)_samplingError", "Sampling error: %s", Group.ERRORS),
  DOMINANT("dominant", "Dominant parameter", Group.SOBOL),
  SOBOL_FIRST("sobol_first_(.+)", "First-order Sobol index of %s", Group.SOBOL),
  SOBOL_TOTAL("sobol_total_(.+)", "Total Sobol index of %s", Group.SOBOL),
  SLOPE("J_(.+)", "Sensitivity to %s", Group.SENSITIVITY),
  CURVATURE("diagH_(.+)", "Curvature in %s", Group.SENSITIVITY),
  NONLINEAR("nonlinear_(.+)", "Where %s acts nonlinearly", Group.SENSITIVITY),
  /** Anything else, under its own name. */
  OTHER("(?!)", "%s", Group.STATISTICS);

  /** The headings under which quantities are listed. */
  public enum Group {
    STATISTICS("Statistics"),
    ERRORS("Errors"),
    SOBOL("Sobol indices"),
    SENSITIVITY("Sensitivity");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    /** For people. */
    public String title() {
      return title;
    }
  }

  private final Pattern pattern;
  private final String title;
  private final Group group;

  Quantity(String pattern, String title, Group group) {
    this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
    this.title = title;
    this.group = group;
  }

  /** Its heading. */
  public Group group() {
    return group;
  }

  /** The quantity of a field's name, without the output's in front. */
  static Quantity of(String suffix) {
    return Arrays.stream(values())
        .filter(own -> own.pattern.matcher(suffix).matches())
        .findFirst()
        .orElse(OTHER);
  }

  /** The parameter, probability or limit in such a name. */
  String detail(String suffix) {
    Matcher matcher = pattern.matcher(suffix);
    return !matcher.matches() ? suffix : matcher.groupCount() > 0 ? matcher.group(1) : "";
  }

  /** For people, given the parameter, probability or limit that it is about. */
  public String title(String detail) {
    return title.formatted(
        switch (this) {
          case QUANTILE -> percent(detail);
          case SAMPLING_ERROR ->
              of(detail).title(of(detail).detail(detail)).toLowerCase(Locale.ROOT);
          default -> detail;
        });
  }

  /** A probability such as 0.68 as "68 %". */
  public static String percent(String probability) {
    return Numbers.rounded(100 * Numbers.parse(probability).orElse(Double.NaN), 12) + " %";
  }
}
