package org.quantifield.study.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.quantifield.core.Progress;

/** Passes progress on, and keeps each warning once for the summary. */
final class Warnings implements Progress {
  private final Progress listener;
  private final Set<String> messages = new LinkedHashSet<>();

  Warnings(Progress listener) {
    this.listener = listener;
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
