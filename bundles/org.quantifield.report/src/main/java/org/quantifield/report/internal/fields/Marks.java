package org.quantifield.report.internal.fields;

import java.util.List;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.results.internal.ScenarioSummary;

/** The places of the results that pictures mark. */
public final class Marks {
  private Marks() {}

  /** The probes of a scenario. */
  public static List<Scene.Mark> of(ScenarioSummary scenario) {
    return scenario.probes().stream()
        .map(probe -> new Scene.Mark(probe.at(), probe.mark()))
        .toList();
  }
}
