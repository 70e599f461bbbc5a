package org.quantifield.study.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.ForwardingProgress;
import org.quantifield.core.internal.Numbers;

/** Passes progress on, and keeps each warning once for the summary. */
final class Warnings extends ForwardingProgress {
  private final Set<String> messages = new LinkedHashSet<>();

  Warnings(Progress listener) {
    super(listener);
  }

  /** Warns with a message in the form of {@link String#format}. */
  static void warn(Progress progress, String format, Object... values) {
    progress.warn(String.format(Locale.ROOT, format, values));
  }

  static String percent(double share) {
    return Numbers.rounded(100 * share, 2) + " %";
  }

  synchronized List<String> all() {
    return List.copyOf(messages);
  }

  @Override
  public synchronized void warn(String message) {
    if (messages.add(message)) {
      super.warn(message);
    }
  }
}
