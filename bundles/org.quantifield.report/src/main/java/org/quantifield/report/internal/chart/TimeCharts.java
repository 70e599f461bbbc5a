package org.quantifield.report.internal.chart;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Statistic;

/** Charts of a history at one place. Each marks a time, unless that is NaN. */
public final class TimeCharts {
  /** Where a history scatters less than this share of its most, its Sobol indices say little. */
  private static final double FAINT = 0.002;

  private TimeCharts() {}

  /**
   * The mean, within bands that hold 90 % and 50 % of the samples, and the highest quantile asked
   * for.
   */
  public static Chart bands(String label, List<OutputSummary.AtPlace> course, double time) {
    return bands(label, course, time, List.of());
  }

  /** The same with the limits on that output. */
  public static Chart bands(
      String label,
      List<OutputSummary.AtPlace> course,
      double time,
      List<LimitSummary.Condition> limits) {
    String title = "Over time";
    List<LimitLine> levels = LimitLine.of(limits);
    double[] times = times(course);
    double[] mean = curve(course, PointStatistics::mean);
    if (Double.isNaN(mean[0])) {
      return new Chart(title, new Message("There is no value here."));
    }
    double[][] edges =
        DoubleStream.of(0.05, 0.25, 0.75, 0.95)
            .mapToObj(probability -> curve(course, point -> quantile(point, probability)))
            .toArray(double[][]::new);
    List<Statistic> quantiles = course.get(0).statistics().statistics(Statistic.Kind.QUANTILE);
    double[] highest =
        quantiles.isEmpty()
            ? mean
            : curve(course, point -> point.get(quantiles.get(quantiles.size() - 1)));
    Lines lines =
        new Lines(
                Axis.linear("time", Charts.span(times)),
                Axis.linear(
                    label,
                    LimitLine.including(
                        levels, Charts.padded(Charts.span(edges[0], edges[3], mean, highest)))))
            .limitsUp(levels)
            .band("5 to 95 %", times, edges[0], edges[3], Style.PALE_BLUE)
            .band("25 to 75 %", times, edges[1], edges[2], Style.MIDDLE_BLUE)
            .add("mean", times, mean, Style.BLUE, Lines.Look.LINE);
    if (!quantiles.isEmpty()) {
      lines.add(
          Statistic.percent(quantiles.get(quantiles.size() - 1).argument()),
          times,
          highest,
          Style.ORANGE,
          Lines.Look.DASHED);
    }
    return new Chart(title, lines.mark(time, ""));
  }

  /** The quantile that was computed, or else the one that the distribution curve gives. */
  private static double quantile(PointStatistics point, double probability) {
    double computed = point.get(Statistic.Kind.QUANTILE.of(Numbers.exact(probability)));
    double[] values = point.curve().values();
    if (!Double.isNaN(computed) || values.length == 0) {
      return Double.isNaN(computed) ? point.mean() : computed;
    }
    double[] cumulative = point.curve().cumulative();
    int k =
        IntStream.range(1, values.length)
            .filter(i -> cumulative[i] >= probability)
            .findFirst()
            .orElse(values.length - 1);
    double rise = cumulative[k] - cumulative[k - 1];
    return values[k]
        - (values[k] - values[k - 1])
            * (rise > 0 ? Math.max(0, Math.min(1, (cumulative[k] - probability) / rise)) : 0);
  }

  /** The total indices of the inputs that matter most. */
  public static Chart sobol(List<OutputSummary.AtPlace> course, double time) {
    String title = "Sobol indices over time";
    double floor = FAINT * Charts.span(curve(course, PointStatistics::std)).max();
    Map<String, Double> largest = new LinkedHashMap<>();
    course.stream()
        .filter(at -> at.statistics().std() > floor)
        .flatMap(at -> at.statistics().sobol().stream())
        .forEach(share -> largest.merge(share.parameter(), share.total(), Math::max));
    if (largest.isEmpty()) {
      return new Chart(
          title,
          new Message(
              "No Sobol indices here. They need statistics.sobol, an output that varies, and independent parameters."));
    }
    Set<String> leading =
        largest.keySet().stream()
            .sorted(Comparator.comparingDouble(input -> -largest.get(input)))
            .limit(Style.CURVES.size())
            .collect(Collectors.toSet());
    double[] times = times(course);
    Lines lines =
        new Lines(
            Axis.linear("time", Charts.span(times)),
            Axis.linear("share of the variance", new Extremes(0, 1.02)));
    // In the order of the study, so that an input has the same colour at each place.
    List<String> inputs = largest.keySet().stream().filter(leading::contains).toList();
    for (String input : inputs) {
      lines.add(
          input,
          times,
          curve(
              course,
              point -> point.std() > floor ? point.get(point.sobolIndex(input, true)) : Double.NaN),
          Style.CURVES.get(inputs.indexOf(input)),
          Lines.Look.LINE);
    }
    return new Chart(title, lines.mark(time, ""));
  }

  /** A history without a mesh, with a curve for each of its first entries. */
  public static Chart curves(String label, Timeline times, double[] values, double time) {
    int size = Math.max(1, values.length / times.count());
    double[][] curves =
        IntStream.range(0, Math.min(size, Style.CURVES.size()))
            .mapToObj(
                entry ->
                    IntStream.range(0, times.count())
                        .mapToDouble(
                            k ->
                                k * size + entry < values.length
                                    ? values[k * size + entry]
                                    : Double.NaN)
                        .toArray())
            .toArray(double[][]::new);
    Lines lines =
        new Lines(
            Axis.linear("time", Charts.span(times.times())),
            Axis.linear(label, Charts.padded(Charts.span(curves))));
    for (int entry = 0; entry < curves.length; entry++) {
      lines.add(
          size == 1 ? "" : Place.entry(entry).label(),
          times.times(),
          curves[entry],
          Style.CURVES.get(entry),
          Lines.Look.LINE);
    }
    return new Chart("Over time", lines.mark(time, ""));
  }

  private static double[] times(List<OutputSummary.AtPlace> course) {
    return course.stream().mapToDouble(at -> at.place().time()).toArray();
  }

  private static double[] curve(
      List<OutputSummary.AtPlace> course, ToDoubleFunction<PointStatistics> value) {
    return course.stream().map(OutputSummary.AtPlace::statistics).mapToDouble(value).toArray();
  }
}
