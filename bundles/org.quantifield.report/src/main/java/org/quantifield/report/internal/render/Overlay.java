package org.quantifield.report.internal.render;

/**
 * What is drawn over and beside the mesh: marks, the title, the axes' directions and the legend.
 */
record Overlay(Scene scene, Raster raster, Pen pen) {
  void draw() {
    Viewport viewport = raster.viewport();
    double density = raster.density();
    double width = viewport.width() / density;
    double height = viewport.height() / density;
    for (Scene.Mark mark : scene.marks()) {
      double[] at = scene.camera().project(scene.surface().complete(mark.at()), viewport);
      if (at[0] < 0 || at[0] > viewport.width()) {
        continue;
      }
      if (mark.large()) {
        target(mark.label(), at[0] / density, at[1] / density, raster.hides(at), width);
      } else {
        mark(at[0] / density, at[1] / density, raster.hides(at));
        label(mark.label(), at[0] / density + 7, at[1] / density - 6, 11, width);
      }
    }
    label(scene.title(), 10, 20, 13, width);
    if (!scene.surface().isFlat()) {
      axes(34, height - 34);
    }
    if (scene.legend()) {
      new Legend(scene.scale(), scene.field().values(), pen).draw(width, height);
    }
  }

  /** A mark inside or behind the mesh is a ring. */
  private void mark(double x, double y, boolean hidden) {
    pen.ring(Pen.PAPER, 3, x, y, 4);
    if (!hidden) {
      pen.dot(Pen.PAPER, x, y, 4);
    }
    pen.ring(Pen.INK, 1.2, x, y, 4);
  }

  /** A wide ring that leaves the place's colour open, with a line to its label. */
  private void target(String text, double x, double y, boolean hidden, double right) {
    String shown = hidden && !text.isEmpty() ? text + " (hidden)" : text;
    int size = right > 400 ? 13 : 11;
    double length = pen.width(shown, size);
    int east = x + 34 + length > right ? -1 : 1;
    int north = y < 48 ? -1 : 1;
    if (!shown.isEmpty()) {
      double[] leader = {x + 7 * east, y - 7 * north, x + 26 * east, y - 26 * north};
      pen.line(Pen.PAPER, 3.5, false, leader);
      pen.line(Pen.INK, 1.5, hidden, leader);
      label(
          shown,
          east > 0 ? x + 29 : x - 29 - length,
          north > 0 ? y - 27 : y + 27 + size,
          size,
          right);
    }
    pen.ring(Pen.PAPER, 4.5, x, y, 10);
    pen.ring(Pen.INK, 2, x, y, 10);
  }

  private void label(String text, double x, double y, int size, double right) {
    if (!text.isEmpty()) {
      String shown = pen.shorten(text, size, right - 20);
      double left = Math.min(x, right - pen.width(shown, size) - 3);
      pen.label(shown, size, Pen.Align.LEFT, left, y > -size ? Math.max(y, size) : y);
    }
  }

  private void axes(double x, double y) {
    double[][] axes = scene.camera().axes();
    for (int axis = 0; axis < 3; axis++) {
      double right = axes[0][axis];
      double up = axes[1][axis];
      pen.line(Pen.INK, 1.2, false, x, y, x + 18 * right, y - 18 * up);
      String name = "xyz".substring(axis, axis + 1);
      pen.text(name, 11, Pen.INK, Pen.Align.CENTRE, x + 26 * right, y + 3 - 26 * up);
    }
  }
}
