package org.quantifield.report.internal.fields;

import java.util.List;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;

/** The places of the results that pictures mark. */
public final class Marks {
  private Marks() {}

  /** The probes of a field. */
  public static List<Scene.Mark> of(OutputSummary output) {
    return output.placesAt(0).stream()
        .map(at -> at.place())
        .filter(Place::isProbe)
        .map(probe -> new Scene.Mark(probe.at(), probe.mark()))
        .toList();
  }
}
