package org.quantifield.external.internal.templates;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.Fingerprint;
import org.quantifield.simulation.Parameter;

/** How the value of a placeholder is written. */
public sealed interface Spelling permits Spelling.Label, NumberFormat {
  /** The text, or nothing if it is too wide and would shift the columns after it. */
  Optional<String> apply(double value);

  /** The number of columns; 0 for as many as are needed. */
  int width();

  /** Adds all that decides the text. */
  void addTo(Fingerprint fingerprint);

  /** Writes the label of a choice as the study spells it, with blanks up to a width. */
  record Label(Parameter choice, int width, boolean flushLeft) implements Spelling {
    private static final Pattern SYNTAX = Pattern.compile("%?(-?)([1-9]\\d?)?s?");

    /** With a format such as 10, -10 or %s; empty for any other. */
    static Optional<Spelling> parse(Parameter choice, String format) {
      Matcher parts = SYNTAX.matcher(format.strip());
      return parts.matches()
          ? Optional.of(
              new Label(
                  choice,
                  Integer.parseInt(Objects.toString(parts.group(2), "0")),
                  !parts.group(1).isEmpty()))
          : Optional.empty();
    }

    @Override
    public Optional<String> apply(double value) {
      String label = choice.text(value);
      String blanks = " ".repeat(Math.max(0, width - label.length()));
      return width > 0 && label.length() > width
          ? Optional.empty()
          : Optional.of(flushLeft ? label + blanks : blanks + label);
    }

    @Override
    public void addTo(Fingerprint fingerprint) {
      fingerprint.add("label");
    }
  }
}
