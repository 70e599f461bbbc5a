package org.quantifield.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.report.internal.render.Pen;

/** A sentence in place of a plot. */
record Message(String text) implements Chart.Drawing {
  private static final int SIZE = 12;
  private static final int LINE = 17;

  @Override
  public void draw(Pen pen, double width, double height) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ")) {
      int last = lines.size() - 1;
      if (last >= 0 && pen.width(lines.get(last) + " " + word, SIZE) <= width - 24) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    double y = (height - LINE * lines.size()) / 2 + SIZE;
    for (String line : lines) {
      pen.text(line, SIZE, Style.SLATE, Pen.Align.CENTRE, width / 2, y);
      y += LINE;
    }
  }
}
