package org.quantifield.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quantifield.core.Progress;

/** Keeps what a campaign says, and cancels on request. */
final class Listener implements Progress {
  final List<String> notes = Collections.synchronizedList(new ArrayList<>());
  final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
  volatile boolean cancelled;

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
