package org.quantifield.report.internal.chart;

import java.awt.Color;
import java.awt.Paint;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;
import org.quantifield.report.internal.render.Lettering;
import org.quantifield.study.internal.result.Extremes;

/** A pair of bars for each parameter, for as many leading ones as have room. */
record Bars(String upper, String lower, String axis, List<Row> rows) implements Chart.Layout {
  private static final int ROW_HEIGHT = 16;
  private static final int FRAME_HEIGHT = 76;

  /** Pale bars belong to a dropped parameter. */
  record Row(String name, double upper, double lower, boolean pale) {}

  /** Tells rows apart whose shortened names are alike. */
  private record Key(int index, String label) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Integer.compare(index, other.index);
    }

    @Override
    public String toString() {
      return label;
    }
  }

  @Override
  public JFreeChart at(double width, double height) {
    List<Row> shown =
        rows.stream().limit(Math.max(1, (int) (height - FRAME_HEIGHT) / ROW_HEIGHT)).toList();
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    for (Row row : shown) {
      Key key =
          new Key(
              data.getColumnCount(), Lettering.shorten(row.name, Lettering.font(11), 0.33 * width));
      data.addValue(row.upper > 0 ? row.upper : 0, upper, key);
      data.addValue(row.lower > 0 ? row.lower : 0, lower, key);
    }
    double longest =
        Extremes.of(
                shown.stream()
                    .flatMapToDouble(row -> DoubleStream.of(0, row.upper, row.lower))
                    .toArray())
            .max();
    String label =
        shown.size() < rows.size()
            ? axis + " (leading " + shown.size() + " of " + rows.size() + ")"
            : axis;
    CategoryAxis names = Style.styled(new CategoryAxis());
    names.setTickMarksVisible(false);
    names.setMaximumCategoryLabelWidthRatio(0.9f);
    names.setCategoryMargin(0.28);
    // Few bars stay slim and together.
    double spare = Math.max(0.01, (1 - shown.size() * 44 / Math.max(1, height - FRAME_HEIGHT)) / 2);
    names.setLowerMargin(spare);
    names.setUpperMargin(spare);
    CategoryPlot plot =
        new CategoryPlot(
            data,
            names,
            Style.linear(
                label, new Extremes(0, longest > 0 ? 1.04 * longest : 1), 0.65 * width, false),
            renderer(shown));
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setRangeGridlineStroke(Style.THIN);
    LegendItemCollection legend = new LegendItemCollection();
    legend.add(new LegendItem(upper, Style.BLUE));
    legend.add(new LegendItem(lower, Style.ORANGE));
    if (shown.stream().anyMatch(Row::pale)) {
      legend.add(new LegendItem("pale: dropped", Style.PALE_BLUE));
    }
    plot.setFixedLegendItems(legend);
    return Style.chart(plot, true);
  }

  private static BarRenderer renderer(List<Row> shown) {
    Color[][] colors = {{Style.BLUE, Style.ORANGE}, {Style.PALE_BLUE, Style.PALE_ORANGE}};
    BarRenderer renderer =
        new BarRenderer() {
          private static final long serialVersionUID = 1L;

          @Override
          public Paint getItemPaint(int series, int row) {
            return colors[shown.get(row).pale ? 1 : 0][series];
          }
        };
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0);
    return renderer;
  }
}
