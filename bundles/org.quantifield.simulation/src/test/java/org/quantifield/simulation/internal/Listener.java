package org.quantifield.simulation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;

/** Keeps what a campaign says, and cancels on request. */
final class Listener implements Progress, Finding.Listener {
  final List<String> notes = Collections.synchronizedList(new ArrayList<>());
  final List<Finding> findings = Collections.synchronizedList(new ArrayList<>());
  volatile boolean cancelled;

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void found(Finding finding) {
    findings.add(finding);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
