package org.quantifield.study.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Numbers;

/** Passes progress on, and keeps each warning once for the summary. */
final class Warnings implements Progress {
  private final Progress listener;
  private final Set<String> messages = new LinkedHashSet<>();

  Warnings(Progress listener) {
    this.listener = listener;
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
      listener.warn(message);
    }
  }

  @Override
  public void begin(String task, long steps) {
    listener.begin(task, steps);
  }

  @Override
  public void advance(long steps) {
    listener.advance(steps);
  }

  @Override
  public void note(String message) {
    listener.note(message);
  }

  @Override
  public boolean isCancelled() {
    return listener.isCancelled();
  }
}
