package org.quantifield.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.report.internal.render.Pen;

/**
 * A chart of lines, dots and areas. Series with a name appear in its legend, and a value that is
 * undefined leaves a gap.
 */
final class Lines implements Chart.Drawing {
  /** How a series is drawn. */
  enum Look {
    LINE,
    DASHED,
    DOTS,
    /** Large dots, for the few points that matter most. */
    SPOTS,
    CROSSES,
    DOTTED_LINE,
    AREA
  }

  private record Series(Key key, double[] x, double[] y, Axis up) {}

  /** The area between two curves that have no gaps. */
  private record Band(Key key, double[] x, double[] lower, double[] upper) {}

  private record Mark(double x, String label) {}

  private final Axis across;
  private final Axis up;
  private final List<Series> all = new ArrayList<>();
  private final List<Band> bands = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private List<LimitLine> limits = List.of();
  private boolean limitsLieAcross;
  private Optional<Axis> right = Optional.empty();
  private boolean measured = true;

  Lines(Axis across, Axis up) {
    this.across = across;
    this.up = up;
  }

  /** Adds a series. The x of a line or an area must rise. */
  Lines add(String name, double[] x, double[] y, int color, Look look) {
    all.add(new Series(new Key(name, color, look), x, y, right.orElse(up)));
    return this;
  }

  /** Fills the area between two curves, behind all series and over the bands before it. */
  Lines band(String name, double[] x, double[] lower, double[] upper, int color) {
    bands.add(new Band(new Key(name, color, Look.AREA), x, lower, upper));
    return this;
  }

  /** Measures the series added from now on by an axis to the right. */
  Lines onRight(Axis axis) {
    right = Optional.of(axis);
    return this;
  }

  /** An upright line. Each label has a row of its own, so that neighbours stay apart. */
  Lines mark(double x, String label) {
    marks.add(new Mark(x, label));
    return this;
  }

  /** Limits on the values of the axis below. */
  Lines limitsAcross(List<LimitLine> lines) {
    limitsLieAcross = true;
    return limitsUp(lines);
  }

  /** Limits on the values of the axis to the left. */
  Lines limitsUp(List<LimitLine> lines) {
    limits = lines;
    return this;
  }

  /** Leaves out the axis to the left and its grid, where only the shape matters. */
  Lines unmeasured() {
    measured = false;
    return this;
  }

  @Override
  public void draw(Pen pen, double width, double height) {
    List<Key> keys =
        Stream.concat(all.stream().map(Series::key), bands.stream().map(Band::key))
            .filter(key -> !key.name().isEmpty())
            .toList();
    double top = Key.draw(keys, pen, width);
    double length = Math.max(1, height - top - Plot.FOOT + (across.label().isEmpty() ? 16 : 0));
    double left = measured ? Plot.room(pen, up, length) : Plot.MARGIN;
    double beside = right.isPresent() ? Plot.room(pen, right.get(), length) : Plot.MARGIN;
    Plot plot = new Plot(pen, left, top, Math.max(left + 1, width - beside), top + length);
    if (measured) {
      plot.onLeft(up);
    }
    Axis limited = limitsLieAcross ? across : up;
    limits.forEach(limit -> limit.tint(plot, limited, limitsLieAcross));
    bands.forEach(band -> draw(band, plot));
    for (Series series : all) {
      draw(series, plot);
    }
    plot.below(across, false, width);
    right.ifPresent(plot::onRight);
    for (int row = 0; row < marks.size(); row++) {
      double share = across.share(marks.get(row).x);
      if (share >= 0 && share <= 1) {
        double x = plot.x(share);
        pen.line(Style.SLATE, 1, true, x, top, x, plot.bottom());
        Pen.Align align = share > 0.5 ? Pen.Align.RIGHT : Pen.Align.LEFT;
        if (!marks.get(row).label.isEmpty()) {
          pen.label(
              marks.get(row).label, 10, align, x + (share > 0.5 ? -4 : 4), top + 10 + 14 * row);
        }
      }
    }
    for (int k = 0; k < limits.size(); k++) {
      limits.get(k).draw(plot, limited, limitsLieAcross, marks.size() + k);
    }
  }

  private void draw(Band band, Plot plot) {
    int size = band.x.length;
    double[] outline = new double[4 * size];
    for (int i = 0; i < 2 * size; i++) {
      int k = i < size ? i : 2 * size - 1 - i;
      outline[2 * i] = plot.x(across.share(band.x[k]));
      outline[2 * i + 1] = plot.y(up.share(i < size ? band.upper[k] : band.lower[k]));
    }
    plot.pen().area(band.key.color(), outline);
  }

  /** Draws each stretch between undefined values. */
  private void draw(Series series, Plot plot) {
    int size = Math.min(series.x.length, series.y.length);
    double[] points = new double[2 * size];
    int count = 0;
    for (int i = 0; i <= size; i++) {
      double x = i < size ? plot.x(across.share(series.x[i])) : Double.NaN;
      double y = i < size ? plot.y(series.up.share(series.y[i])) : Double.NaN;
      if (Double.isFinite(x) && Double.isFinite(y)) {
        points[count++] = x;
        points[count++] = y;
      } else if (count > 0) {
        draw(series.key, Arrays.copyOf(points, count), plot);
        count = 0;
      }
    }
  }

  private static void draw(Key key, double[] points, Plot plot) {
    Pen pen = plot.pen();
    Look look = key.look();
    if (look == Look.AREA) {
      int end = points.length;
      double[] outline = Arrays.copyOf(points, end + 4);
      outline[end] = points[end - 2];
      outline[end + 2] = points[0];
      outline[end + 1] = plot.bottom();
      outline[end + 3] = plot.bottom();
      pen.area(key.color(), outline);
      return;
    }
    if (look == Look.SPOTS || look == Look.CROSSES) {
      for (int i = 0; i < points.length; i += 2) {
        emphasise(key, points[i], points[i + 1], pen);
      }
      return;
    }
    if (look != Look.DOTS) {
      boolean dashed = look == Look.DASHED;
      pen.line(key.color(), dashed ? 1 : Style.THICK, dashed, thinned(points));
    }
    boolean dotted = look == Look.DOTS || look == Look.DOTTED_LINE || points.length == 2;
    for (int i = 0; dotted && i < points.length; i += 2) {
      pen.dot(key.color(), points[i], points[i + 1], 2.5);
    }
  }

  private static void emphasise(Key key, double x, double y, Pen pen) {
    if (key.look() == Look.SPOTS) {
      pen.dot(key.color(), x, y, 4.5);
    } else {
      pen.line(key.color(), Style.THICK, false, x - 4, y - 4, x + 4, y + 4);
      pen.line(key.color(), Style.THICK, false, x - 4, y + 4, x + 4, y - 4);
    }
  }

  /**
   * Of the points within a pixel's width, keeps the first, lowest, highest and last, which draw the
   * same line (M4: Jugel, Jerzak, Hackenbroich and Markl, 2014).
   */
  private static double[] thinned(double[] points) {
    int count = 0;
    double[] kept = new double[points.length];
    for (int first = 0, end = 0; first < points.length; first = end) {
      int low = first;
      int high = first;
      for (; end < points.length && (int) points[end] == (int) points[first]; end += 2) {
        low = points[end + 1] < points[low + 1] ? end : low;
        high = points[end + 1] > points[high + 1] ? end : high;
      }
      int previous = -1;
      for (int at : new int[] {first, Math.min(low, high), Math.max(low, high), end - 2}) {
        if (at > previous) {
          kept[count++] = points[at];
          kept[count++] = points[at + 1];
          previous = at;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
