package org.quantifield.results.internal;

import org.quantifield.core.internal.Numbers;

/**
 * One thing that is computed of an output. It gives its name in files, its key in JSON and its
 * title.
 *
 * @param argument the probability or limit as the user wrote it, or the parameter; else empty
 */
public record Statistic(Kind kind, String argument) {
  public static final Statistic MEAN = Kind.MEAN.of("");
  public static final Statistic STD = Kind.STD.of("");

  /** The kinds, each with the start of its name, its keys in JSON and its title. */
  public enum Kind {
    MEAN("mean", "mean", "Mean", Group.STATISTICS),
    STD("std", "std", "Standard deviation", Group.STATISTICS),
    QUANTILE("q", "quantiles", "%s quantile", Group.STATISTICS),
    EXCEEDANCE("exceedance_", "exceedance", "Probability above %s", Group.STATISTICS),
    VARIANCE("variance", "variance", "Variance", Group.STATISTICS),
    VARIES("varies", "varies", "Where it varies", Group.STATISTICS),
    SURROGATE_ERROR("estimatedError", "estimatedError", "Estimated surrogate error", Group.ERRORS),
    DOMINANT("dominant", "dominant", "Dominant parameter", Group.SOBOL),
    SOBOL_FIRST("sobol_first_", "sobol.first", "First-order Sobol index of %s", Group.SOBOL),
    SOBOL_TOTAL("sobol_total_", "sobol.total", "Total Sobol index of %s", Group.SOBOL),
    /**
     * These three count the terms of a random field as one input. Only a study with such a field
     * has them.
     */
    DOMINANT_INPUT("dominantInput", "dominantInput", "Dominant input", Group.SOBOL),
    GROUPED_FIRST(
        "sobol_first_", "sobol.grouped.first", "First-order Sobol index of %s", Group.SOBOL),
    GROUPED_TOTAL("sobol_total_", "sobol.grouped.total", "Total Sobol index of %s", Group.SOBOL),
    SLOPE("J_", "J", "Sensitivity to %s", Group.SENSITIVITY),
    CURVATURE("diagH_", "diagH", "Curvature in %s", Group.SENSITIVITY),
    NONLINEAR("nonlinear_", "nonlinear", "Where %s acts nonlinearly", Group.SENSITIVITY),
    /**
     * Anything else, such as a field that the user has added to a file. Its argument is its name.
     */
    OTHER("", "other", "%s", Group.STATISTICS);

    private final String prefix;
    private final String key;
    private final String title;
    private final Group group;

    Kind(String prefix, String key, String title, Group group) {
      this.prefix = prefix;
      this.key = key;
      this.title = title;
      this.group = group;
    }

    /** The statistic of this kind with an argument. */
    public Statistic of(String argument) {
      return new Statistic(this, argument);
    }

    /** Whether its statistics differ by an argument. */
    public boolean hasArgument() {
      return title.contains("%s");
    }

    /** Its key in JSON, with a dot between levels. Arguments are a further level. */
    public String key() {
      return key;
    }

    /** The heading under which it is listed. */
    public Group group() {
      return group;
    }
  }

  /** The headings under which statistics are listed. */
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

  /** As in files and tables, such as {@code q0.9}. */
  public String name() {
    return kind.prefix + argument;
  }

  /** For people, such as "90 % quantile". */
  public String title() {
    return kind.title.formatted(kind == Kind.QUANTILE ? percent(argument) : argument);
  }

  /** A probability such as 0.68 as "68 %". */
  public static String percent(String probability) {
    return Numbers.rounded(100 * Numbers.parse(probability).orElse(Double.NaN), 12) + " %";
  }
}
