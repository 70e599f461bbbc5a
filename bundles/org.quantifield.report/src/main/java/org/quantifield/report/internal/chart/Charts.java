package org.quantifield.report.internal.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Choice;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.report.internal.chart.Lines.Look;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.SurrogateSummary;

/** All charts. One that has nothing to show says why, in place of its plot. */
public final class Charts {
  // So many quantiles or curves can be told apart in one chart.
  private static final int MAX_MARKS = 5;

  private Charts() {}

  /** S and S2 of the leading parameters, pale for those that were dropped. */
  public static Chart screening(List<ScreeningSummary.Effect> effects) {
    List<Bars.Row> rows =
        effects.stream()
            .map(
                effect ->
                    new Bars.Row(
                        effect.parameter(), effect.slope(), effect.curvature(), !effect.kept()))
            .toList();
    return new Chart("Screening", new Bars("S, slope", "S2, curvature", "effect", rows));
  }

  /** The Sobol indices at a point, the largest first. */
  public static Chart sobol(PointStatistics point) {
    List<Bars.Row> rows =
        point.sobol().stream()
            .sorted(Comparator.comparingDouble(share -> -share.total()))
            .map(share -> new Bars.Row(share.parameter(), share.total(), share.first(), false))
            .toList();
    return new Chart(
        "Sobol indices",
        rows.isEmpty()
            ? new Message(
                "No Sobol indices here. They need an output that varies, and independent parameters.")
            : new Bars("total", "first order", "share of the variance", rows));
  }

  /** The singular values over the largest, the error of truncation, and the rank that was kept. */
  public static Chart singularValues(SurrogateSummary.OfOutput output) {
    String title = "Singular values";
    double[] values = output.singularValues();
    if (values.length == 0) {
      return new Chart(title, new Message("The output is constant, so it has no modes."));
    }
    double[] relative = positive(Dense.scaled(1 / values[0], values));
    double[] errors = positive(output.truncationErrors());
    return new Chart(
        title,
        new Lines(
                Axis.counts("modes", new Extremes(0, values.length + 0.5)),
                Axis.logarithmic("relative size", span(relative, errors)))
            .add("singular value", count(1, values.length), relative, Style.BLUE, Look.DOTS)
            .add("truncation error", count(0, errors.length), errors, Style.ORANGE, Look.LINE)
            .mark(output.rank(), output.rank() + " kept"));
  }

  /** Predictions against runs that the surrogate did not see, at the entry where it is worst. */
  public static Chart predictions(SurrogateSummary.OfOutput output) {
    Extremes values = span(output.simulated(), output.predicted());
    boolean decades = output.logarithmic() && values.min() > 0 && values.max() > 100 * values.min();
    Extremes both = decades ? values : padded(values);
    Function<String, Axis> axis =
        label -> decades ? Axis.logarithmic(label, both) : Axis.linear(label, both);
    double[] ends = {both.min(), both.max()};
    return new Chart(
        "Predicted against simulated",
        output.simulated().length == 0
            ? new Message(
                "This design has no runs to spare for a check. Add 'validation: 20' to the method.")
            : new Lines(axis.apply("simulated"), axis.apply("predicted"))
                .add("", ends, ends, Style.SLATE, Look.DASHED)
                .add("", output.simulated(), output.predicted(), Style.BLUE, Look.DOTS));
  }

  /** How the estimated error fell as the design grew. */
  public static Chart convergence(SurrogateSummary surrogate) {
    List<SurrogateSummary.Step> steps =
        surrogate.history().stream().filter(step -> step.estimatedError() >= 0).toList();
    double[] solves = steps.stream().mapToDouble(step -> step.solves()).toArray();
    double[] errors = steps.stream().mapToDouble(step -> 100 * step.estimatedError()).toArray();
    Extremes range = span(errors);
    String label = "error, % of the std";
    Axis up =
        range.min() > 0 && range.max() > 10 * range.min()
            ? Axis.logarithmic(label, range)
            : Axis.linear(label, new Extremes(0, 1.1 * range.max()));
    return new Chart(
        "Convergence",
        steps.isEmpty()
            ? new Message("Only the methods auto and adaptive grow their design step by step.")
            : new Lines(Axis.counts("simulations", padded(span(solves))), up)
                .add("", solves, errors, Style.BLUE, Look.DOTTED_LINE));
  }

  /** The density and the distribution curve at a point, with its quantiles. */
  public static Chart distribution(String output, PointStatistics point) {
    return distribution(output, point, List.of());
  }

  /** The same with the limits on that output. */
  public static Chart distribution(
      String output, PointStatistics point, List<LimitSummary.Condition> limits) {
    String title = "Distribution";
    PointStatistics.Density curve = point.curve();
    if (curve.values().length == 0) {
      return new Chart(
          title,
          new Message(
              point.std() > 0
                  ? "Nearly all samples have the same value."
                  : "The value does not vary here: it is "
                      + Numbers.rounded(point.mean(), 6)
                      + "."));
    }
    Lines lines =
        DensityScale.of(output, List.of(curve), LimitLine.of(limits))
            .filled("density", curve)
            .onRight(Axis.linear("", new Extremes(0, 1.02)))
            .add(
                "probability of not exceeding",
                curve.values(),
                curve.cumulative(),
                Style.ORANGE,
                Look.LINE);
    for (Statistic quantile : spread(point.statistics(Statistic.Kind.QUANTILE))) {
      lines.mark(point.get(quantile), Statistic.percent(quantile.argument()));
    }
    return new Chart(title, lines);
  }

  /** A small picture of a parameter's density. */
  public static Chart preview(Distribution distribution) {
    if (distribution instanceof Choice choice) {
      List<Bars.Row> rows =
          IntStream.range(0, choice.labels().size())
              .mapToObj(k -> new Bars.Row(choice.labels().get(k), choice.probability(k), 0, false))
              .toList();
      return new Chart("Probabilities", Bars.single("probability", rows));
    }
    Extremes range =
        padded(new Extremes(distribution.quantile(0.001), distribution.quantile(0.999)));
    double step = (range.max() - range.min()) / 120;
    double[] x = Arrays.stream(count(0, 121)).map(k -> range.min() + k * step).toArray();
    // Means over steps stay finite at a pole, and exist for measured values too.
    double[] y =
        Arrays.stream(x)
            .map(
                at ->
                    distribution.cumulative(at + step / 2) - distribution.cumulative(at - step / 2))
            .toArray();
    return new Chart(
        "Density",
        new DensityScale(Axis.linear("", span(x)), List.of())
            .filled("", new PointStatistics.Density(x, y, new double[0])));
  }

  /** Curves over the entries of an output without a mesh, such as its mean and quantiles. */
  public static Chart series(String output, List<ResultField> fields) {
    int size = fields.stream().mapToInt(field -> field.field().size()).max().orElse(0);
    return series(output, fields, Abscissa.counting(size));
  }

  /** The same over any positions. */
  public static Chart series(String output, List<ResultField> fields, Abscissa across) {
    return series(output, fields, across, List.of(), Double.NaN);
  }

  /** The same with the limits on that output, and with one position marked unless it is NaN. */
  public static Chart series(
      String output,
      List<ResultField> fields,
      Abscissa across,
      List<LimitSummary.Condition> limits,
      double marked) {
    List<LimitLine> levels = LimitLine.of(limits);
    List<ResultField> shown = spread(fields);
    double[][] values =
        shown.stream().map(field -> field.field().values()).toArray(double[][]::new);
    Extremes range = across.entries().length > 1 ? span(across.positions()) : new Extremes(0, 1);
    Lines lines =
        new Lines(
                across.whole()
                    ? Axis.counts(across.label(), range)
                    : Axis.linear(across.label(), range),
                Axis.linear(output, LimitLine.including(levels, padded(span(values)))))
            .limitsUp(levels)
            .mark(marked, "");
    for (int k = 0; k < values.length; k++) {
      lines.add(
          shown.get(k).title(),
          across.positions(),
          across.sort(values[k]),
          Style.CURVES.get(k),
          Look.LINE);
    }
    return new Chart("Along " + output, lines);
  }

  /** As many items as can be told apart, from the first to the last. */
  private static <T> List<T> spread(List<T> all) {
    return all.size() <= MAX_MARKS
        ? all
        : IntStream.range(0, MAX_MARKS)
            .mapToObj(k -> all.get(k * (all.size() - 1) / (MAX_MARKS - 1)))
            .toList();
  }

  private static double[] count(int first, int size) {
    return IntStream.range(first, first + size).asDoubleStream().toArray();
  }

  /** A logarithmic axis has no place for zero, nor use for rounding errors. */
  private static double[] positive(double[] values) {
    return Arrays.stream(values).map(value -> value > 1e-16 ? value : Double.NaN).toArray();
  }

  static Extremes span(double[]... rows) {
    return Extremes.of(Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
  }

  static Extremes padded(Extremes range) {
    double pad = 0.05 * (range.max() - range.min());
    return new Extremes(range.min() - pad, range.max() + pad);
  }
}
