package org.quantifield.core.internal;

import org.quantifield.core.Progress;

/** Passes everything on to a listener; subclasses look at what they need. */
public abstract class ForwardingProgress implements Progress {
  private final Progress listener;

  /** Passes on to this listener. */
  protected ForwardingProgress(Progress listener) {
    this.listener = listener;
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
  public void warn(String message) {
    listener.warn(message);
  }

  @Override
  public boolean isCancelled() {
    return listener.isCancelled();
  }
}
