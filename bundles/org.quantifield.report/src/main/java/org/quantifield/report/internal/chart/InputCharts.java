package org.quantifield.report.internal.chart;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Extremes;

/** Charts of an output against an input: as the runs gave it, or as the surrogate predicts it. */
public final class InputCharts {
  // Runs without a result stand this share of the range above all others.
  private static final double ABOVE = 0.14;

  private InputCharts() {}

  /**
   * A dot for each run, and a red cross for each that failed. A cross with no value stands at the
   * top.
   *
   * @param chosen the run to mark, or -1
   */
  public static Chart scatter(Variable across, Variable up, BitSet failed, int chosen) {
    List<LimitLine> limits = lines(up);
    double[] heights = up.values().clone();
    Extremes range = LimitLine.including(limits, Extremes.of(heights));
    if (failed.stream().anyMatch(run -> Double.isNaN(heights[run])) && up.labels().isEmpty()) {
      Axis plain = Axis.linear("", range);
      double top = plain.max() + ABOVE * (plain.max() - plain.min());
      failed.stream().filter(run -> Double.isNaN(heights[run])).forEach(run -> heights[run] = top);
      range = new Extremes(plain.min(), top);
    }
    return new Chart(
        up.title() + " against " + across.title(),
        new Lines(across.axis(), up.axis(up.title(), range))
            .limitsUp(limits)
            .add(
                "",
                across.values(),
                only(heights, run -> !failed.get(run)),
                Style.BLUE,
                Lines.Look.DOTS)
            .add("", across.values(), only(heights, failed::get), Style.RED, Lines.Look.CROSSES)
            .add(
                "",
                across.values(),
                only(heights, run -> run == chosen),
                Style.ORANGE,
                Lines.Look.SPOTS));
  }

  /**
   * The size of the correlation over the runs that have both values, by which plots are ordered; 0
   * if either is constant.
   */
  public static double association(Variable one, Variable other) {
    int[] both =
        IntStream.range(0, one.values().length)
            .filter(run -> Double.isFinite(one.values()[run] + other.values()[run]))
            .toArray();
    double[] x = centred(one, both);
    double[] y = centred(other, both);
    double lengths = Dense.norm(x) * Dense.norm(y);
    return lengths > 0 ? Math.abs(Dense.dot(x, y)) / lengths : 0;
  }

  private static double[] centred(Variable variable, int[] runs) {
    double mean =
        Arrays.stream(runs).mapToDouble(run -> variable.values()[run]).average().orElse(0);
    return Arrays.stream(runs).mapToDouble(run -> variable.values()[run] - mean).toArray();
  }

  private static List<LimitLine> lines(Variable variable) {
    return LimitLine.of(variable.limits()).stream().map(LimitLine::unlabelled).toList();
  }

  private static double[] only(double[] values, IntPredicate kept) {
    return IntStream.range(0, values.length)
        .mapToDouble(k -> kept.test(k) ? values[k] : Double.NaN)
        .toArray();
  }

  /**
   * How an output follows one input while the others stay.
   *
   * @param input whose values rise
   * @param held the value of this input while the others are varied
   * @param result the output there
   */
  public record Response(Variable input, Variable output, double held, double result) {
    /** How far the output moves. */
    public double swing() {
      Extremes range = Extremes.of(output.values());
      return range.max() - range.min();
    }
  }

  /** A chart for each input on one scale, that with the largest effect first. */
  public static List<Chart> responses(List<Response> responses) {
    Extremes shared =
        Charts.span(
            responses.stream().map(response -> response.output.values()).toArray(double[][]::new));
    return responses.stream()
        .sorted(Comparator.comparingDouble(response -> -response.swing()))
        .map(response -> response(response, shared))
        .toList();
  }

  private static Chart response(Response response, Extremes shared) {
    Variable input = response.input;
    Variable output = response.output;
    List<LimitLine> limits = lines(output);
    Lines.Look look =
        !input.labels().isEmpty()
            ? Lines.Look.DOTS
            : input.spacing() == Variable.Spacing.WHOLE ? Lines.Look.DOTTED_LINE : Lines.Look.LINE;
    return new Chart(
        "Response to " + input.title(),
        new Lines(input.axis(), output.axis("", LimitLine.including(limits, shared)))
            .limitsUp(limits)
            .add("", input.values(), output.values(), Style.BLUE, look)
            .add(
                "",
                new double[] {response.held},
                new double[] {response.result},
                Style.ORANGE,
                Lines.Look.SPOTS));
  }
}
