package org.quantifield.core.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.Progress;

/** Passes progress on, and keeps each finding once. Thread-safe. */
public final class FindingLog extends ForwardingProgress implements Finding.Listener {
  /** The id of a warning that comes as bare text, as a plug-in's does. */
  public static final String SIMULATOR_WARNING = "simulator-warning";

  private final Progress listener;
  private final Map<String, Finding> byMessage = new LinkedHashMap<>();

  /** Starts empty. */
  public FindingLog(Progress listener) {
    super(listener);
    this.listener = listener;
  }

  /** The findings so far, in the order in which they came. */
  public synchronized List<Finding> all() {
    return List.copyOf(byMessage.values());
  }

  @Override
  public synchronized void found(Finding finding) {
    if (!byMessage.containsKey(finding.message())) {
      byMessage.put(finding.message(), finding);
      finding.reportTo(listener);
    }
  }

  @Override
  public void warn(String message) {
    found(new Finding(SIMULATOR_WARNING, "", message));
  }
}
