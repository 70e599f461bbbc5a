package org.quantifield.report.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;

/** Charts that set the scatter of one or several scenarios against limits. */
public final class LimitCharts {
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

  /** It shows as many of the first scenarios as colours can tell apart. */
  private static Chart densities(
      String label, Map<String, PointStatistics.Density> curves, List<LimitLine> limits) {
    String title = "Density";
    List<String> names = curves.keySet().stream().limit(Style.CURVES.size()).toList();
    List<PointStatistics.Density> shown = names.stream().map(curves::get).toList();
    if (shown.stream().allMatch(PointStatistics.Density::isEmpty)) {
      return new Chart(title, new Message("Nearly all samples have the same value."));
    }
    Extremes values =
        Charts.span(shown.stream().map(curve -> curve.values()).toArray(double[][]::new));
    double highest =
        Charts.span(shown.stream().map(curve -> curve.density()).toArray(double[][]::new)).max();
    Lines lines =
        new Lines(
                Axis.linear(label, LimitLine.including(limits, values)),
                Axis.linear("", new Extremes(0, 1.15 * highest)))
            .unmeasured()
            .limitsAcross(limits);
    if (shown.size() == 1) {
      PointStatistics.Density curve = shown.get(0);
      lines.add("", curve.values(), curve.density(), Style.PALE_BLUE, Lines.Look.AREA);
      limits.stream().filter(LimitLine::binding).forEach(limit -> addTail(lines, curve, limit));
    }
    for (int k = 0; k < shown.size(); k++) {
      PointStatistics.Density curve = shown.get(k);
      String name = shown.size() > 1 ? names.get(k) : "";
      lines.add(name, curve.values(), curve.density(), Style.CURVES.get(k), Lines.Look.LINE);
    }
    return new Chart(title, lines);
  }

  /** Fills the area beyond a limit, which is the probability of failure. */
  private static void addTail(Lines lines, PointStatistics.Density curve, LimitLine limit) {
    double[] values = curve.values();
    double border = Math.max(values[0], Math.min(values[values.length - 1], limit.value()));
    double[] x =
        DoubleStream.concat(
                DoubleStream.of(border),
                Arrays.stream(values).filter(value -> limit.sign() * (value - limit.value()) > 0))
            .sorted()
            .distinct()
            .toArray();
    if (x.length > 1) {
      double[] y = Arrays.stream(x).map(value -> densityAt(curve, value)).toArray();
      lines.add("", x, y, Style.PALE_RED, Lines.Look.AREA);
    }
  }

  private static double densityAt(PointStatistics.Density curve, double value) {
    int found = Arrays.binarySearch(curve.values(), value);
    if (found >= 0) {
      return curve.density()[found];
    }
    int after = -found - 1;
    double share =
        (value - curve.values()[after - 1]) / (curve.values()[after] - curve.values()[after - 1]);
    return (1 - share) * curve.density()[after - 1] + share * curve.density()[after];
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
