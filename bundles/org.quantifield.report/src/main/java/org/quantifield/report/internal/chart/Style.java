package org.quantifield.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.render.Lettering;
import org.quantifield.report.internal.render.Ticks;
import org.quantifield.study.internal.result.Extremes;

/** The look that all charts share. */
final class Style {
  static final Color BLUE = new Color(0x2b6ca3);
  static final Color PALE_BLUE = new Color(0xc9ddee);
  static final Color ORANGE = new Color(0xd9731a);
  static final Color PALE_ORANGE = new Color(0xf6d9bd);
  static final Color SLATE = new Color(0x66727f);
  static final Color GRID = new Color(0xe8ecf0);
  static final Stroke THIN = new BasicStroke(1);
  static final Stroke THICK = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  static final Stroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0);

  private Style() {}

  static JFreeChart chart(Plot plot, boolean legend) {
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(8, 4, 2, 18));
    plot.setNoDataMessageFont(Lettering.font(12));
    plot.setNoDataMessagePaint(SLATE);
    JFreeChart chart = new JFreeChart(null, Lettering.font(12), plot, legend);
    chart.setBackgroundPaint(Color.WHITE);
    if (legend) {
      chart.getLegend().setPosition(RectangleEdge.TOP);
      chart.getLegend().setItemFont(Lettering.font(11));
      chart.getLegend().setItemPaint(Lettering.ink());
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 3, 2, 10));
    }
    return chart;
  }

  static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(Lettering.font(11));
    axis.setTickLabelFont(Lettering.font(11));
    axis.setLabelPaint(SLATE);
    axis.setTickLabelPaint(Lettering.ink());
    axis.setAxisLinePaint(SLATE);
    axis.setTickMarkPaint(SLATE);
    return axis;
  }

  /** An axis over some values, with round ticks that have room on so many pixels. */
  static NumberAxis linear(String label, Extremes values, double pixels, boolean whole) {
    double size = Math.max(Math.abs(values.min()), Math.abs(values.max()));
    double pad = values.max() - values.min() > 1e-13 * size ? 0 : size > 0 ? 0.01 * size : 1;
    double min = Double.isNaN(size) ? 0 : values.min() - pad;
    double max = Double.isNaN(size) ? 1 : values.max() + pad;
    double step = Ticks.step((max - min) / Math.max(2, pixels / 55));
    if (Numbers.rounded((Math.ceil(min / step) + 1) * step, 14).length() > 6) {
      step = Ticks.step((max - min) / Math.max(2, pixels / 100));
    }
    NumberAxis axis = styled(new NumberAxis(label));
    axis.setRange(min, max);
    axis.setTickUnit(new NumberTickUnit(whole ? Math.max(1, step) : step, new Plain(step)));
    return axis;
  }

  /** A logarithmic axis over whole decades. */
  static LogAxis logarithmic(String label, Extremes values, double pixels) {
    double low = values.min() > 0 ? Math.floor(Math.log10(values.min())) : -1;
    double high = Math.max(low + 1, values.max() > 0 ? Math.ceil(Math.log10(values.max())) : 0);
    LogAxis axis = styled(new LogAxis(label));
    axis.setSmallestValue(Double.MIN_NORMAL);
    axis.setRange(Math.pow(10, low) * 0.999, Math.pow(10, high) * 1.15);
    axis.setTickUnit(new NumberTickUnit(Math.ceil((high - low) / Math.max(2, pixels / 30))));
    axis.setNumberFormatOverride(new Plain(0));
    return axis;
  }

  /** Numbers as everywhere else, whatever the locale, and without the rounding errors of ticks. */
  private static final class Plain extends NumberFormat {
    private static final long serialVersionUID = 1L;

    private final double step;

    Plain(double step) {
      this.step = step;
    }

    @Override
    public StringBuffer format(
        double number, @Nullable StringBuffer text, @Nullable FieldPosition field) {
      return Objects.requireNonNull(text)
          .append(
              step > 0
                  ? Numbers.rounded(Math.rint(number / step) * step, 14)
                  : Numbers.rounded(number, 3));
    }

    @Override
    public StringBuffer format(
        long number, @Nullable StringBuffer text, @Nullable FieldPosition field) {
      return format((double) number, text, field);
    }

    @Override
    public Number parse(@Nullable String text, @Nullable ParsePosition position) {
      throw new UnsupportedOperationException("Ticks are only written");
    }
  }
}
