package org.quantifield.report.internal.page;

import java.util.function.Supplier;
import org.quantifield.report.internal.chart.Chart;

/** A caption, and what draws its picture as SVG. */
public record Figure(String caption, Supplier<String> svg) {
  /** In the page's pixels. */
  public enum Size {
    /** Three stand side by side. */
    SMALL(360, 250),
    /** The one beside the verdict. */
    LARGE(620, 480);

    private final int width;
    private final int height;

    Size(int width, int height) {
      this.width = width;
      this.height = height;
    }

    public int width() {
      return width;
    }

    public int height() {
      return height;
    }
  }

  /** A small chart. */
  public static Figure of(String caption, Chart chart) {
    return of(caption, chart, Size.SMALL);
  }

  /** A chart. A large one has larger text too, since it is drawn smaller and then stretched. */
  public static Figure of(String caption, Chart chart, Size size) {
    return new Figure(
        caption,
        () -> size == Size.LARGE ? chart.svg(500, 360) : chart.svg(size.width, size.height));
  }
}
