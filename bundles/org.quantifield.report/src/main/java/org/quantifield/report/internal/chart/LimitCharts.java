package org.quantifield.report.internal.chart;

import java.util.List;
import java.util.Map;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;

/** Charts that set the scatter of one or several scenarios against limits. */
public final class LimitCharts {
  /** So many of the first scenarios are drawn, since colours can tell no more apart. */
  public static final int MAX_SCENARIOS = Style.CURVES.size();

  private LimitCharts() {}

  /**
   * A limit on the density of the value that decides it.
   *
   * @param curves each {@link LimitSummary#curve} by its scenario
   */
  public static Chart deciding(
      String label, Map<String, PointStatistics.Density> curves, LimitSummary.Condition limit) {
    return densities(
        label,
        curves,
        limit.isTwoSided()
            ? List.of(new LimitLine(0, 1, "limit", true))
            : LimitLine.sides(limit, ""));
  }

  /** The densities at one place by their scenario, with the limits on that output. */
  public static Chart compared(
      String label,
      Map<String, PointStatistics.Density> curves,
      List<LimitSummary.Condition> limits) {
    return densities(label, curves, LimitLine.of(limits));
  }

  private static Chart densities(
      String label, Map<String, PointStatistics.Density> curves, List<LimitLine> limits) {
    String title = "Density";
    List<String> names = curves.keySet().stream().limit(MAX_SCENARIOS).toList();
    List<PointStatistics.Density> shown = names.stream().map(curves::get).toList();
    if (shown.stream().allMatch(PointStatistics.Density::isEmpty)) {
      return new Chart(title, new Message("Nearly all samples have the same value."));
    }
    DensityScale scale = DensityScale.of(label, shown, limits);
    if (shown.size() == 1) {
      return new Chart(title, scale.filled("", shown.get(0)));
    }
    double[][] heights = shown.stream().map(scale::heights).toArray(double[][]::new);
    Lines lines = scale.lines(heights);
    for (int k = 0; k < shown.size(); k++) {
      lines.add(
          names.get(k), shown.get(k).values(), heights[k], Style.CURVES.get(k), Lines.Look.LINE);
    }
    return new Chart(title, lines);
  }

  /** Each input's share in the failures, the largest first. */
  public static Chart drivers(LimitSummary limit) {
    List<Bars.Row> rows =
        limit.drivers().entrySet().stream()
            .filter(driver -> driver.getValue() >= 0)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(driver -> new Bars.Row(driver.getKey(), 100 * driver.getValue(), 0, false))
            .toList();
    return new Chart(
        "To blame",
        rows.isEmpty()
            ? new Message("No input leads towards this limit.")
            : Bars.single("share in the failures, %", rows));
  }
}
