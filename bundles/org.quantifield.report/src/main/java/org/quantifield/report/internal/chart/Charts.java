package org.quantifield.report.internal.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.report.internal.chart.Lines.Look;
import org.quantifield.report.internal.render.Lettering;
import org.quantifield.report.internal.results.Quantity;
import org.quantifield.report.internal.results.ResultField;
import org.quantifield.report.internal.results.ScreeningSummary;
import org.quantifield.report.internal.results.SurrogateSummary;
import org.quantifield.statistics.internal.Curve;
import org.quantifield.study.internal.result.Extremes;
import org.quantifield.study.internal.whatif.PointStatistics;

/** All charts. One that has nothing to show says why, in place of its plot. */
public final class Charts {
  private static final int MAX_MARKS = 5;

  private Charts() {}

  /** S and S2 of the leading parameters, pale for those that were dropped. */
  public static Chart screening(List<ScreeningSummary.Effect> effects) {
    List<Bars.Row> rows =
        effects.stream()
            .map(own -> new Bars.Row(own.parameter(), own.slope(), own.curvature(), !own.kept()))
            .toList();
    return new Chart("Screening", new Bars("S, slope", "S2, curvature", "effect", rows));
  }

  /** The Sobol indices at a point, the largest first. */
  public static Chart sobol(PointStatistics point) {
    List<Bars.Row> rows =
        point.sobol().stream()
            .sorted(Comparator.comparingDouble(own -> -own.total()))
            .map(own -> new Bars.Row(own.parameter(), own.total(), own.first(), false))
            .toList();
    return new Chart(
        "Sobol indices",
        rows.isEmpty()
            ? (width, height) ->
                Lines.message(
                    "No Sobol indices here. They need an output that varies, and independent parameters.")
            : new Bars("total", "first order", "share of the variance", rows));
  }

  /** The singular values over the largest, the error of truncation, and the rank that was kept. */
  public static Chart singularValues(SurrogateSummary.OfOutput output) {
    return new Chart(
        "Singular values",
        (width, height) -> {
          double[] values = output.singularValues();
          if (values.length == 0) {
            return Lines.message("The output is constant, so it has no modes.");
          }
          double[] relative = positive(Dense.scaled(1 / values[0], values));
          double[] errors = positive(output.truncationErrors());
          Lines lines =
              new Lines(
                  Style.linear("modes", new Extremes(0, values.length + 0.5), width - 80, true),
                  Style.logarithmic("relative size", span(relative, errors), height - 70));
          return lines
              .add("singular value", count(1, values.length), relative, Style.BLUE, Look.DOTS)
              .add("truncation error", count(0, errors.length), errors, Style.ORANGE, Look.LINE)
              .mark(output.rank(), output.rank() + " kept", 0)
              .chart();
        });
  }

  /** Predictions against runs that the surrogate did not see, at the entry where it is worst. */
  public static Chart predictions(SurrogateSummary.OfOutput output) {
    return new Chart(
        "Predicted against simulated",
        (width, height) -> {
          if (output.simulated().length == 0) {
            return Lines.message(
                "This design has no runs to spare for a check. Add 'validation: 20' to the method.");
          }
          Extremes both = padded(span(output.simulated(), output.predicted()));
          double[] ends = {both.min(), both.max()};
          return new Lines(
                  Style.linear("simulated", both, width - 80, false),
                  Style.linear("predicted", both, height, false))
              .add("", ends, ends, Style.SLATE, Look.DASHED)
              .add("", output.simulated(), output.predicted(), Style.BLUE, Look.DOTS)
              .chart();
        });
  }

  /** How the estimated error fell as the design grew. */
  public static Chart convergence(SurrogateSummary surrogate) {
    List<SurrogateSummary.Step> steps =
        surrogate.history().stream().filter(own -> own.estimatedError() >= 0).toList();
    double[] solves = steps.stream().mapToDouble(own -> own.solves()).toArray();
    double[] errors = steps.stream().mapToDouble(own -> 100 * own.estimatedError()).toArray();
    return new Chart(
        "Convergence",
        (width, height) -> {
          if (steps.isEmpty()) {
            return Lines.message(
                "Only the methods auto and adaptive grow their design step by step.");
          }
          Extremes range = span(errors);
          String label = "error, % of the std";
          boolean wide = range.min() > 0 && range.max() > 10 * range.min();
          return new Lines(
                  Style.linear("simulations", padded(span(solves)), width - 80, true),
                  wide
                      ? Style.logarithmic(label, range, height - 50)
                      : Style.linear(label, new Extremes(0, 1.1 * range.max()), height, false))
              .add("", solves, errors, Style.BLUE, Look.DOTTED_LINE)
              .chart();
        });
  }

  /** The density and the distribution curve at a point, with its quantiles. */
  public static Chart distribution(String output, PointStatistics point) {
    return new Chart(
        "Distribution",
        (width, height) -> {
          Curve curve = point.curve();
          if (curve.values().length == 0) {
            return Lines.message(
                point.std() > 0
                    ? "Nearly all samples have the same value."
                    : "The value does not vary here: it is "
                        + Numbers.rounded(point.mean(), 6)
                        + ".");
          }
          Lines lines =
              density(
                  Lettering.shorten(output, Lettering.font(11), width - 100),
                  "density",
                  curve.values(),
                  curve.density(),
                  width - 70);
          lines
              .add(
                  "probability of not exceeding",
                  curve.values(),
                  curve.cumulative(),
                  Style.ORANGE,
                  Look.LINE)
              .onRight(Style.linear("", new Extremes(0, 1.02), height, false));
          int row = 0;
          for (String level : spread(List.copyOf(point.quantiles().keySet()))) {
            lines.mark(point.quantiles().get(level), Quantity.percent(level), row++);
          }
          return lines.chart();
        });
  }

  /** A small picture of a parameter's density. */
  public static Chart preview(Distribution distribution) {
    return new Chart(
        "Density",
        (width, height) -> {
          Extremes range =
              padded(new Extremes(distribution.quantile(0.001), distribution.quantile(0.999)));
          double step = (range.max() - range.min()) / 120;
          double[] x = Arrays.stream(count(0, 121)).map(k -> range.min() + k * step).toArray();
          // Means over steps stay finite at a pole, and exist for measured values too.
          double[] y =
              Arrays.stream(x)
                  .map(
                      at ->
                          distribution.cumulative(at + step / 2)
                              - distribution.cumulative(at - step / 2))
                  .toArray();
          return density("", "", x, y, width - 30).chart();
        });
  }

  /** Curves over the entries of an output without a mesh, such as its mean and quantiles. */
  public static Chart series(String output, List<ResultField> fields) {
    int size = fields.stream().mapToInt(own -> own.field().size()).max().orElse(0);
    return series(output, fields, Abscissa.counting(size));
  }

  /** The same over any positions. */
  public static Chart series(String output, List<ResultField> fields, Abscissa across) {
    return new Chart(
        "Along " + output,
        (width, height) -> series(output, spread(fields), across, width, height));
  }

  private static JFreeChart series(
      String output, List<ResultField> fields, Abscissa across, double width, double height) {
    Color[] colors = {
      Style.BLUE, Style.ORANGE, new Color(0x117733), new Color(0xaa4499), Style.SLATE
    };
    double[][] values = fields.stream().map(own -> own.field().values()).toArray(double[][]::new);
    int size = across.entries().length;
    Extremes range = size > 1 ? span(across.positions()) : new Extremes(0, 1);
    Lines lines =
        new Lines(
            Style.linear(across.label(), range, width - 80, across.whole()),
            Style.linear(
                Lettering.shorten(output, Lettering.font(11), height - 90),
                padded(span(values)),
                height,
                false));
    for (int k = 0; k < values.length; k++) {
      lines.add(
          fields.get(k).title(),
          across.positions(),
          across.sort(values[k]),
          colors[k],
          size > 1 ? Look.LINE : Look.DOTS);
    }
    return lines.chart();
  }

  private static Lines density(String label, String name, double[] x, double[] y, double pixels) {
    NumberAxis hidden = Style.linear("", new Extremes(0, 1.12 * span(y).max()), 0, false);
    hidden.setVisible(false);
    NumberAxis across = Style.linear(label, span(x), pixels, false);
    return new Lines(across, hidden)
        .add("", x, y, Style.PALE_BLUE, Look.AREA)
        .add(name, x, y, Style.BLUE, Look.LINE)
        .withoutGrid();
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

  private static Extremes span(double[]... rows) {
    return Extremes.of(Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
  }

  private static Extremes padded(Extremes range) {
    double pad = 0.05 * (range.max() - range.min());
    return new Extremes(range.min() - pad, range.max() + pad);
  }
}
