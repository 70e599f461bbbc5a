package org.quantifield.report.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.PointStatistics;

/**
 * The axis below some densities, wide enough for their limits. It is logarithmic where one of them
 * is tabulated so, and their heights are then per decade, so that areas stay probabilities.
 */
record DensityScale(Axis axis, List<LimitLine> limits) {
  static DensityScale of(
      String label, List<PointStatistics.Density> curves, List<LimitLine> limits) {
    Extremes range =
        Charts.span(curves.stream().map(curve -> curve.values()).toArray(double[][]::new));
    if (!(range.min() > 0) || curves.stream().noneMatch(PointStatistics.Density::isLogarithmic)) {
      return new DensityScale(Axis.linear(label, LimitLine.including(limits, range)), limits);
    }
    List<LimitLine> positive = limits.stream().filter(limit -> limit.value() > 0).toList();
    Extremes decades =
        LimitLine.including(
            positive.stream()
                .map(
                    limit ->
                        new LimitLine(Math.log10(limit.value()), limit.sign(), "", limit.binding()))
                .toList(),
            new Extremes(Math.log10(range.min()), Math.log10(range.max())));
    return new DensityScale(
        Axis.logarithmic(
            label, new Extremes(Math.pow(10, decades.min()), Math.pow(10, decades.max()))),
        positive);
  }

  /** How high a density is drawn at each of its values. */
  double[] heights(PointStatistics.Density curve) {
    boolean logarithmic = axis.kind() == Axis.Kind.LOGARITHMIC;
    return IntStream.range(0, curve.values().length)
        .mapToDouble(k -> curve.density()[k] * (logarithmic ? Math.log(10) * curve.values()[k] : 1))
        .toArray();
  }

  /** An empty chart with the limits, and with room above the highest of some heights. */
  Lines lines(double[]... heights) {
    return new Lines(axis, Axis.linear("", new Extremes(0, 1.14 * Charts.span(heights).max())))
        .unmeasured()
        .limitsAcross(limits);
  }

  /** A chart of one density, in which the area beyond each limit is red. */
  Lines filled(String name, PointStatistics.Density curve) {
    double[] heights = heights(curve);
    Lines lines = lines(heights).add("", curve.values(), heights, Style.PALE_BLUE, Lines.Look.AREA);
    for (LimitLine limit : limits) {
      double[] x = beyond(limit, curve.values());
      if (limit.binding() && x.length > 1) {
        double[] y =
            Arrays.stream(x).map(value -> between(curve.values(), heights, value)).toArray();
        lines.add("", x, y, Style.PALE_RED, Lines.Look.AREA);
      }
    }
    return lines.add(name, curve.values(), heights, Style.BLUE, Lines.Look.LINE);
  }

  /** Of some rising values, those that fail, and the border if it lies among them. */
  private static double[] beyond(LimitLine limit, double[] values) {
    double border = Math.max(values[0], Math.min(values[values.length - 1], limit.value()));
    return DoubleStream.concat(
            DoubleStream.of(border),
            Arrays.stream(values).filter(value -> limit.sign() * (value - limit.value()) > 0))
        .sorted()
        .distinct()
        .toArray();
  }

  private static double between(double[] x, double[] y, double at) {
    int found = Arrays.binarySearch(x, at);
    if (found >= 0) {
      return y[found];
    }
    int after = -found - 1;
    return y[after - 1]
        + (y[after] - y[after - 1]) * (at - x[after - 1]) / (x[after] - x[after - 1]);
  }
}
