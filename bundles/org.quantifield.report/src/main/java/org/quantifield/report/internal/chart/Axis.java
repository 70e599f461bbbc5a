package org.quantifield.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.render.Ticks;
import org.quantifield.results.internal.Extremes;

/**
 * A range of values along one side of a chart. It always has a width.
 *
 * @param names of the values 0, 1, 2 and so on, if those stand for labels; else none
 */
record Axis(String label, double min, double max, Kind kind, List<String> names) {
  Axis(String label, double min, double max, Kind kind) {
    this(label, min, max, kind, List.of());
  }

  // A logarithmic axis that goes beyond this power of ten has its ticks written as powers.
  private static final int LONGEST = 4;

  /** How values are spaced, and where ticks may stand. */
  enum Kind {
    LINEAR,
    COUNTS,
    LOGARITHMIC
  }

  /** A round value, and its share of the way along the axis. */
  record Tick(String text, double share) {}

  /** Over some values; 0 to 1 if there are none. */
  static Axis linear(String label, Extremes values) {
    double size = Math.max(Math.abs(values.min()), Math.abs(values.max()));
    double pad = values.max() - values.min() > 1e-13 * size ? 0 : size > 0 ? 0.01 * size : 1;
    return Double.isNaN(size)
        ? new Axis(label, 0, 1, Kind.LINEAR)
        : new Axis(label, values.min() - pad, values.max() + pad, Kind.LINEAR);
  }

  /** With ticks at whole numbers only. */
  static Axis counts(String label, Extremes values) {
    Axis linear = linear(label, values);
    return new Axis(label, linear.min, linear.max, Kind.COUNTS);
  }

  /** For values that number some labels. */
  static Axis named(String label, List<String> names) {
    return new Axis(label, -0.5, names.size() - 0.5, Kind.COUNTS, names);
  }

  /** Over whole decades. */
  static Axis logarithmic(String label, Extremes values) {
    double low = values.min() > 0 ? Math.floor(Math.log10(values.min())) : -1;
    double high = Math.max(low + 1, values.max() > 0 ? Math.ceil(Math.log10(values.max())) : 0);
    return new Axis(label, Math.pow(10, low), Math.pow(10, high), Kind.LOGARITHMIC);
  }

  /** How far along a value lies; not finite if it has no place. */
  double share(double value) {
    return kind == Kind.LOGARITHMIC
        ? Math.log(value / min) / Math.log(max / min)
        : (value - min) / (max - min);
  }

  /** Ticks that part it into at most so many intervals. */
  List<Tick> ticks(double intervals) {
    List<Tick> ticks = new ArrayList<>();
    if (!names.isEmpty()) {
      names.forEach(name -> ticks.add(new Tick(name, share(ticks.size()))));
    } else if (kind == Kind.LOGARITHMIC) {
      double low = Math.rint(Math.log10(min));
      double high = Math.rint(Math.log10(max));
      for (double power : Ticks.within(low, high, Math.ceil((high - low) / intervals))) {
        // A long row of zeros is hard to count.
        ticks.add(
            high > LONGEST
                ? new Tick("1e" + (int) power, share(Math.pow(10, power)))
                : tick(Math.pow(10, power)));
      }
    } else {
      double step = Ticks.step((max - min) / intervals);
      if (Ticks.within(min, max, step).length < 2) {
        step = Ticks.step(0.35 * step); // One tick gives no scale.
      }
      for (double value : Ticks.within(min, max, kind == Kind.COUNTS ? Math.max(1, step) : step)) {
        ticks.add(tick(value));
      }
    }
    return ticks;
  }

  private Tick tick(double value) {
    return new Tick(Numbers.rounded(value, 14), share(value));
  }
}
