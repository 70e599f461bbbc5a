package org.quantifield.report.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;

/** Reads limits and areas back from the SVG. */
class LimitChartsTest {
  private static LimitSummary.Condition limit(double above, double below) {
    return new LimitSummary.Condition("u", above, below, "", 0.01);
  }

  private static PointStatistics.Density density(
      IntToDoubleFunction value, DoubleUnaryOperator density) {
    double[] values = IntStream.rangeClosed(0, 64).mapToDouble(value).toArray();
    return new PointStatistics.Density(
        values, Arrays.stream(values).map(density).toArray(), new double[65]);
  }

  /** By the shoelace formula. */
  private static double area(String svg, int color) {
    Matcher found =
        Pattern.compile("<polygon fill='#%06x' points='([^']*)'".formatted(color)).matcher(svg);
    double area = 0;
    while (found.find()) {
      double[] p =
          Arrays.stream(found.group(1).split(",")).mapToDouble(Double::parseDouble).toArray();
      for (int i = 0; i < p.length; i += 2) {
        area += (p[i] * p[(i + 3) % p.length] - p[(i + 2) % p.length] * p[i + 1]) / 2;
      }
    }
    return Math.abs(area);
  }

  private static double redShare(PointStatistics.Density curve, LimitSummary.Condition limit) {
    String svg = LimitCharts.compared("u", Map.of("base", curve), List.of(limit)).svg(600, 300);
    return area(svg, Style.PALE_RED) / area(svg, Style.PALE_BLUE);
  }

  /** Places are rounded to a tenth of a pixel, of some 500. */
  @Test
  void theRedAreaIsTheProbabilityOfFailure() {
    PointStatistics.Density ramp = density(k -> k / 64.0, value -> 2 * value);
    assertEquals(1 - 0.49, redShare(ramp, limit(0.7, Double.NaN)), 1e-3);
    assertEquals(0.09 + 0.19, redShare(ramp, limit(0.9, 0.3)), 1e-3);
    assertEquals(0, redShare(ramp, limit(1.5, Double.NaN)));
    assertEquals(1, redShare(ramp, limit(-0.5, Double.NaN)), 1e-3);
    PointStatistics.Density logUniform = density(k -> Math.pow(10, k / 8.0), value -> 1 / value);
    assertEquals(Math.log10(30) / 8, redShare(logUniform, limit(Double.NaN, 30)), 1e-3);
  }

  @Test
  void aLimitFarAwayIsNamedButDoesNotSqueezeTheDensity() {
    String svg =
        LimitCharts.deciding(
                "u", Map.of("base", density(k -> k / 64.0, value -> 1)), limit(1000, Double.NaN))
            .svg(600, 300);
    assertTrue(svg.contains("limit 1000, far above") && svg.contains(">0.5<"), svg);
  }
}
