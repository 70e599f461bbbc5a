package org.quantifield.report.internal.render;

import java.util.Base64;
import java.util.function.Consumer;

/**
 * Draws as SVG. That needs neither fonts nor Java 2D, whose start costs more than all the rest of a
 * report.
 */
public final class Svg extends Pen {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** The document of a drawing on white. */
  public static String of(double width, double height, Consumer<Pen> painter) {
    Svg svg = new Svg();
    svg.out.append(
        "<svg xmlns='http://www.w3.org/2000/svg' font-family='sans-serif' stroke-linejoin='round'");
    svg.put("width", width).put("height", height).out.append(" viewBox='0 0 ");
    svg.number(width).append(' ');
    svg.number(height).append("'>");
    svg.box(PAPER, 0, 0, width, height);
    painter.accept(svg);
    return svg.out.append("</svg>").toString();
  }

  /** A text as SVG and HTML take it, also within double quotes. What they forbid becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    for (char letter : text.toCharArray()) {
      boolean control = Character.isISOControl(letter) && letter != '\n' && letter != '\t';
      switch (letter) {
        case '&' -> safe.append("&amp;");
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '"' -> safe.append("&quot;");
        default -> safe.append(control || letter >= 0xfffe ? '\ufffd' : letter);
      }
    }
    return safe.toString();
  }

  @Override
  public void line(int color, double thickness, boolean dashed, double... points) {
    out.append(dashed ? "<polyline stroke-dasharray='4 3'" : "<polyline");
    stroke(color, thickness).points(points);
  }

  @Override
  public void area(int color, double... points) {
    out.append("<polygon");
    paint("fill", color).points(points);
  }

  @Override
  public void dot(int color, double x, double y, double radius) {
    out.append("<circle");
    paint("fill", color).put("cx", x).put("cy", y).put("r", radius).out.append("/>");
  }

  @Override
  void ring(int color, double thickness, double x, double y, double radius) {
    out.append("<circle");
    stroke(color, thickness).put("cx", x).put("cy", y).put("r", radius).out.append("/>");
  }

  @Override
  void image(Picture picture, double x, double y, double width, double height) {
    out.append("<image preserveAspectRatio='none'");
    put("x", x).put("y", y).put("width", width).put("height", height);
    out.append(" href='data:image/png;base64,");
    out.append(Base64.getEncoder().encodeToString(picture.png())).append("'/>");
  }

  @Override
  public void text(String text, int size, int color, Align align, double x, double y) {
    out.append(
        switch (align) {
          case LEFT -> "<text";
          case CENTRE -> "<text text-anchor='middle'";
          case RIGHT -> "<text text-anchor='end'";
          case UPRIGHT -> "<text text-anchor='middle' transform='rotate(-90)'";
        });
    boolean upright = align == Align.UPRIGHT;
    put("x", upright ? -y : x).put("y", upright ? x : y).put("font-size", size);
    paint("fill", color).out.append('>').append(escape(text)).append("</text>");
  }

  /** The reader's font is unknown. These are about the widths of DejaVu Sans, a wide one. */
  @Override
  public double width(String text, int size) {
    double width = 0;
    for (char letter : text.toCharArray()) {
      if (" !'(),-./:;I[]fijlrt|".indexOf(letter) >= 0) {
        width += 0.35;
      } else if (letter >= '\u2000' || "%@MWmw".indexOf(letter) >= 0) {
        width += 1;
      } else {
        width += Character.isUpperCase(letter) ? 0.72 : 0.63;
      }
    }
    return size * width;
  }

  private Svg stroke(int color, double thickness) {
    out.append(" fill='none'");
    return paint("stroke", color).put("stroke-width", thickness);
  }

  private Svg paint(String name, int color) {
    out.append(' ').append(name).append("='#");
    out.append(Integer.toHexString(color | 0xff000000), 2, 8).append('\'');
    return color >>> 24 == 0 ? this : put("opacity", 1 - (color >>> 24) / 255.0);
  }

  private void points(double[] points) {
    out.append(" points='");
    for (int i = 0; i < points.length; i++) {
      number(points[i]).append(i + 1 < points.length ? "," : "");
    }
    out.append("'/>");
  }

  private Svg put(String name, double value) {
    out.append(' ').append(name).append("='");
    number(value).append('\'');
    return this;
  }

  /** To a tenth of a pixel. */
  private StringBuilder number(double value) {
    long tenths = Math.round(10 * Math.abs(value));
    out.append(value < 0 ? "-" : "").append(tenths / 10);
    return tenths % 10 == 0 ? out : out.append('.').append(tenths % 10);
  }
}
