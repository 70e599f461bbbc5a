package org.quantifield.study.internal.peaks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.reliability.internal.Envelope;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.outputs.Extreme;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * The excess over one side of a limit, as a function of the coefficients of an output. It is taken
 * on the scale that was fitted, on which the errors are alike for small and large values.
 */
interface Margin {

  /** The side of the limit. */
  Limit.Side side();

  /** The sign of the values if their logarithm was fitted, and else 0. */
  int logSign();

  /** An excess in the output's units. */
  default double inUnits(double excess) {
    double scaled = Exponentials.scaled(logSign(), side().level()) + side().sign() * excess;
    return logSign() == 0
        ? excess
        : side().sign() * (logSign() * Exponentials.exp(logSign() * scaled) - side().level());
  }

  /**
   * The excess if each entry is worse by a multiple of its error, and the index of the one that
   * decides.
   */
  Envelope.Peak excess(double[] coefficients, double shift);

  /** The excess of the entry of an index. */
  double excessAt(int index, double[] coefficients);

  /** The estimated error of that entry. */
  double error(int index);

  /** How far that entry moves when the coefficients do; NaN if it is not linear in them. */
  double change(int index, double[] coefficients);

  /** Which entry of which output that is. */
  SurrogateLimitState.Entry entry(int index);

  /** For the extreme of some entries of an output. */
  record OfExtreme(Limit.Side side, Output output, Extreme extreme) implements Margin {

    @Override
    public int logSign() {
      return extreme.logSign();
    }

    @Override
    public Envelope.Peak excess(double[] coefficients, double shift) {
      Envelope.Peak peak = extreme.peak(coefficients, side.sign() * extreme.direction() * shift);
      return new Envelope.Peak(beyond(peak.value()), peak.entry());
    }

    @Override
    public double excessAt(int index, double[] coefficients) {
      return beyond(extreme.scaledAt(index, coefficients));
    }

    private double beyond(double value) {
      return side.sign()
          * (extreme.direction() * value - Exponentials.scaled(logSign(), side.level()));
    }

    @Override
    public double error(int index) {
      return extreme.envelope().error(index);
    }

    @Override
    public double change(int index, double[] coefficients) {
      return Dense.dot(coefficients, extreme.envelope().loadings(index));
    }

    @Override
    public SurrogateLimitState.Entry entry(int index) {
      return new SurrogateLimitState.Entry(output, extreme.entries()[index]);
    }
  }

  /** For the worst of some entries of a quantity with {@link Peaks}, all of which are evaluated. */
  record OfPeaks(Limit.Side side, Output output, int[] entries, Peaks peaks) implements Margin {

    @Override
    public int logSign() {
      return peaks.logSign();
    }

    @Override
    public Envelope.Peak excess(double[] coefficients, double shift) {
      double[] values = peaks.values().apply(new double[][] {coefficients})[0];
      Arrays.setAll(values, i -> beyond(values[i]) + shift * error(i));
      int worst =
          IntStream.range(0, values.length).reduce(0, (a, b) -> values[b] > values[a] ? b : a);
      return new Envelope.Peak(values[worst], worst);
    }

    @Override
    public double excessAt(int index, double[] coefficients) {
      return beyond(peaks.values().apply(new double[][] {coefficients})[0][index]);
    }

    private double beyond(double value) {
      return side.sign()
          * (Exponentials.scaled(logSign(), value) - Exponentials.scaled(logSign(), side.level()));
    }

    @Override
    public double error(int index) {
      return peaks.errors().length == 0 ? 0 : peaks.scaledErrors()[index];
    }

    @Override
    public double change(int index, double[] coefficients) {
      return Double.NaN;
    }

    @Override
    public SurrogateLimitState.Entry entry(int index) {
      return new SurrogateLimitState.Entry(output, entries[index]);
    }
  }
}
