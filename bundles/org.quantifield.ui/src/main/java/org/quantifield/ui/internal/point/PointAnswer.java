package org.quantifield.ui.internal.point;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.model.Staleness;
import org.quantifield.ui.internal.results.Picked;
import org.quantifield.ui.internal.results.Shown;
import org.quantifield.ui.internal.results.Surrogates;

/**
 * How an output scatters at one place.
 *
 * @param course the statistics at each time, or just once if the output is no history
 * @param about the scenario and the place, in words
 */
record PointAnswer(List<OutputSummary.AtPlace> course, String about) {
  // A map and a point differ by less if they come from the same samples.
  private static final double ROUNDING = 1e-6;

  /** From the surrogate, with the samples of the maps. Not for the UI thread. */
  static PointAnswer of(Shown shown, Picked point, Optional<Scenario> supposed, Progress progress) {
    Staleness staleness = Staleness.of(shown.study());
    if (supposed.isEmpty() && staleness.changesMaps()) {
      throw new InputException(
          Origin.of(shown.study().file().getFileName()),
          "the study has changed since these results",
          "Run it again to see the curves.");
    }
    WhatIf engine = Surrogates.of(shown, progress);
    Scenario scenario = supposed.orElseGet(() -> Surrogates.scenario(engine, shown));
    String place =
        (shown.output().location() == Location.NODE ? "the node at " : "the cell at ")
            + point.label();
    Output output = Surrogates.output(engine, shown);
    return new PointAnswer(
        output.isHistory()
            ? engine.overTime(output, point.entry(), scenario, progress)
            : List.of(
                new OutputSummary.AtPlace(
                    Place.SCALAR, engine.at(output, point.entry(), scenario, progress))),
        (supposed.isPresent() ? "The what-if" : "Scenario " + scenario.name()) + ", " + place);
  }

  /**
   * What the stored maps of the statistics hold at a point, at the time that is shown. Not for the
   * UI thread.
   */
  static Map<Statistic, Double> mapped(Shown shown, Picked point) {
    Map<Statistic, Double> values = new LinkedHashMap<>();
    for (FieldName name :
        shown.statistics().names(shown.output().name(), Statistic.Group.STATISTICS)) {
      if (!name.is(Statistic.Kind.VARIES)) {
        values.put(
            name.statistic(), shown.statistics().read(name, shown.time()).values()[point.entry()]);
      }
    }
    return values;
  }

  /**
   * A title and a text for each statistic. A map counts a rare probability among its samples, while
   * at a point it is also searched for. Both are then given, the map's first.
   *
   * @param mapped what the maps hold at this point, as far as there are any
   */
  static List<List<String>> rows(PointStatistics point, Map<Statistic, Double> mapped) {
    List<List<String>> rows = new ArrayList<>();
    for (Statistic statistic : point.tabulated()) {
      double value = point.get(statistic);
      double onMap = mapped.getOrDefault(statistic, value);
      if (statistic.kind() == Statistic.Kind.EXCEEDANCE
          && Math.abs(onMap - value) > ROUNDING * value) {
        rows.add(List.of(title(statistic), Numbers.rounded(onMap, 5) + " of the samples"));
        rows.add(List.of("  by a search", point.describe(statistic)));
      } else {
        rows.add(List.of(title(statistic), point.describe(statistic)));
      }
    }
    return rows;
  }

  /** The column is narrow. */
  static String title(Statistic statistic) {
    return switch (statistic.kind()) {
      case STD -> "Std. deviation";
      case EXCEEDANCE -> "P(above " + statistic.argument() + ")";
      default -> statistic.title();
    };
  }
}
