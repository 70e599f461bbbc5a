package org.quantifield.study.internal.checks;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Numbers;

/** The findings of one check, as it collects them. */
final class Findings {
  private final List<Finding> all = new ArrayList<>();

  /** A share as a percentage with two digits. */
  static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + " %";
  }

  /** Adds one, whose message has the form of {@link String#format}. */
  void add(String id, String subject, String format, Object... values) {
    all.add(Finding.of(id, subject, format, values));
  }

  void add(Finding finding) {
    all.add(finding);
  }

  List<Finding> list() {
    return List.copyOf(all);
  }
}
