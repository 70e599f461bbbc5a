package org.quantifield.report.internal.chart;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultXYDataset;
import org.quantifield.report.internal.render.Lettering;

/** Builds a chart of lines, dots and areas. Series with a name appear in its legend. */
final class Lines {
  /** How a series is drawn. */
  enum Look {
    LINE,
    DASHED,
    DOTS,
    DOTTED_LINE,
    AREA
  }

  private final XYPlot plot = new XYPlot();
  private int count;
  private boolean legend;

  Lines(ValueAxis across, ValueAxis up) {
    plot.setDomainAxis(across);
    plot.setRangeAxis(up);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setRangeGridlineStroke(Style.THIN);
  }

  Lines add(String name, double[] x, double[] y, Color color, Look look) {
    DefaultXYDataset data = new DefaultXYDataset();
    int size = Math.min(x.length, y.length);
    data.addSeries(name, new double[][] {Arrays.copyOf(x, size), Arrays.copyOf(y, size)});
    XYItemRenderer renderer = look == Look.AREA ? new XYAreaRenderer() : lines(look);
    renderer.setSeriesPaint(0, color);
    renderer.setSeriesStroke(0, look == Look.DASHED ? Style.DASHED : Style.THICK);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    renderer.setSeriesVisibleInLegend(0, !name.isEmpty());
    legend |= !name.isEmpty();
    plot.setDataset(count, data);
    plot.setRenderer(count++, renderer);
    return this;
  }

  private static XYItemRenderer lines(Look look) {
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(
            look != Look.DOTS, look == Look.DOTS || look == Look.DOTTED_LINE);
    renderer.setDrawSeriesLineAsPath(true);
    return renderer;
  }

  /** Measures the series added last on an axis to the right. */
  Lines onRight(ValueAxis axis) {
    plot.setRangeAxis(1, axis);
    plot.mapDatasetToRangeAxis(count - 1, 1);
    return this;
  }

  /** An upright line, with its label in one of a few rows so that neighbours stay apart. */
  Lines mark(double x, String label, int row) {
    boolean left = x > plot.getDomainAxis().getRange().getCentralValue();
    ValueMarker marker = new ValueMarker(x, Style.SLATE, Style.DASHED);
    marker.setLabel(label);
    marker.setLabelFont(Lettering.font(10));
    marker.setLabelPaint(Lettering.ink());
    marker.setLabelBackgroundColor(new Color(255, 255, 255, 200));
    marker.setLabelAnchor(left ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
    marker.setLabelTextAnchor(left ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
    marker.setLabelOffset(new RectangleInsets(2 + 13 * row, 3, 2, 3));
    plot.addDomainMarker(marker);
    return this;
  }

  Lines withoutGrid() {
    plot.setRangeGridlinesVisible(false);
    return this;
  }

  JFreeChart chart() {
    return Style.chart(plot, legend);
  }

  /** A chart with nothing but a sentence. */
  static JFreeChart message(String text) {
    XYPlot empty = new XYPlot();
    empty.setNoDataMessage(text);
    return Style.chart(empty, false);
  }
}
