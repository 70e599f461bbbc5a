package org.quantifield.results.internal;

import java.util.Locale;

/**
 * What a field in a result file holds.
 *
 * @param output empty for a field that belongs to none
 */
public record FieldName(String output, Statistic statistic, Part part) {
  /** Which number of a statistic a field holds. */
  public enum Part {
    VALUE("", "value", ""),
    SAMPLING_ERROR("_samplingError", "samplingError", "Sampling error: "),
    LOWER("_lower", "lower", "Lower end of the 90 % interval: "),
    UPPER("_upper", "upper", "Upper end of the 90 % interval: ");

    private final String suffix;
    private final String key;
    private final String title;

    Part(String suffix, String key, String title) {
      this.suffix = suffix;
      this.key = key;
      this.title = title;
    }

    /** Its word in JSON. */
    public String key() {
      return key;
    }
  }

  /** The value of a statistic. */
  public FieldName(String output, Statistic statistic) {
    this(output, statistic, Part.VALUE);
  }

  /** A field that no run has written. */
  public static FieldName foreign(String name) {
    return new FieldName("", Statistic.Kind.OTHER.of(name));
  }

  /** As in the file, such as {@code u_q0.9}. */
  public String name() {
    return output.isEmpty() ? suffix() : output + "_" + suffix();
  }

  /** The name without the output's in front. */
  public String suffix() {
    return statistic.name() + part.suffix;
  }

  /** For people, without the output's name. */
  public String title() {
    return part == Part.VALUE
        ? statistic.title()
        : part.title + statistic.title().toLowerCase(Locale.ROOT);
  }

  /** The heading under which it is listed. */
  public Statistic.Group group() {
    return part == Part.VALUE ? statistic.kind().group() : Statistic.Group.ERRORS;
  }

  /** Whether it holds the values of a statistic of some kind. */
  public boolean is(Statistic.Kind kind) {
    return part == Part.VALUE && statistic.kind() == kind;
  }
}
