package org.quantifield.report.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.chart.Chart;
import org.quantifield.report.internal.render.Svg;

/** An HTML page under construction. All text is escaped here, and nowhere else is HTML made. */
final class Page {
  /** Of a figure, in the page's pixels. */
  static final int WIDTH = 360;

  private static final int MAX_FIGURES = 150;
  private static final int MAX_ROWS = 100;

  /** A caption, and what draws its picture as SVG. */
  record Figure(String caption, Supplier<String> svg) {}

  private final StringBuilder body = new StringBuilder();
  private final StringBuilder contents = new StringBuilder();
  private final Parallel parallel;
  private int sections;
  private int figures;

  Page(Parallel parallel) {
    this.parallel = parallel;
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Svg.escape(text) + "</" + tag + ">";
  }

  /** A number to four digits, or a dash if it is unknown. */
  static String number(double value) {
    return Double.isNaN(value) ? "\u2013" : Numbers.rounded(value, 4);
  }

  /** A value with the digits that its scatter needs, also if that is small beside it. */
  static String number(double value, double scatter) {
    double more = scatter > 0 ? Math.ceil(Math.log10(Math.abs(value) / scatter)) - 1 : 0;
    return more > 0 ? Numbers.rounded(value, 4 + (int) Math.min(10, more)) : number(value);
  }

  static String percent(double share) {
    return Double.isNaN(share) ? "unknown" : Numbers.rounded(100 * share, 2) + "\u00a0%";
  }

  void section(String title) {
    sections++;
    contents.append("<a href=\"#s" + sections + "\">" + Svg.escape(title) + "</a>");
    body.append("<h2 id=\"s" + sections + "\">" + Svg.escape(title) + "</h2>\n");
  }

  void heading(String title) {
    body.append(element("h3", title)).append('\n');
  }

  void text(String text) {
    body.append(element("p", text)).append('\n');
  }

  void warning(String text) {
    body.append("<p class=\"warning\">" + Svg.escape(text) + "</p>\n");
  }

  /** Headline figures by their labels. */
  void facts(Map<String, String> facts) {
    body.append("<dl>");
    facts.forEach(
        (label, value) ->
            body.append("<div>" + element("dt", label) + element("dd", value) + "</div>"));
    body.append("</dl>\n");
  }

  void table(List<String> header, List<List<String>> rows) {
    body.append("<div class=\"table\"><table>").append(row("th", header));
    rows.stream().limit(MAX_ROWS).forEach(cells -> body.append(row("td", cells)));
    body.append("</table></div>\n");
    if (rows.size() > MAX_ROWS) {
      text(
          "These are the first "
              + MAX_ROWS
              + " of "
              + rows.size()
              + " rows; summary.json has all.");
    }
  }

  private static String row(String tag, List<String> cells) {
    return cells.stream()
        .map(cell -> element(tag, cell))
        .collect(Collectors.joining("", "<tr>", "</tr>\n"));
  }

  static Figure figure(String caption, Chart chart, int height) {
    return new Figure(caption, () -> chart.svg(WIDTH, height));
  }

  boolean hasRoom() {
    return figures < MAX_FIGURES;
  }

  void figures(List<Figure> all) {
    if (all.isEmpty() || !hasRoom()) {
      return;
    }
    figures += all.size();
    body.append("<div class=\"figures\">\n");
    parallel.map(all.size(), k -> image(all.get(k))).forEach(body::append);
    body.append("</div>\n");
    if (!hasRoom()) {
      text("Further pictures are left out to keep this file small. The workbench shows them all.");
    }
  }

  /** An image rather than inline SVG, so that it can be copied, and can hold nothing active. */
  private static String image(Figure figure) {
    // A URL's escapes, "%" first. Base64 would make the pixels within a third larger again.
    String svg =
        figure
            .svg
            .get()
            .replace("%", "%25")
            .replace("#", "%23")
            .replace("&", "%26")
            .replace("<", "%3C")
            .replace(">", "%3E");
    return "<figure><img alt=\"%s\" src=\"data:image/svg+xml,%s\">%s</figure>\n"
        .formatted(Svg.escape(figure.caption), svg, element("figcaption", figure.caption));
  }

  /** The whole document. Its policy forbids scripts, and anything from outside the file. */
  String html(String title) {
    return """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%1$s</title>
        <style>
        body { font: 15px/1.5 system-ui, sans-serif; color: #24303c; background: #fff; max-width: 1128px; margin: 0 auto; padding: 28px 24px 48px; overflow-wrap: anywhere; }
        h1 { font-size: 28px; line-height: 1.2; margin: 0 0 10px; }
        h2 { font-size: 20px; margin: 36px 0 10px; padding-bottom: 4px; border-bottom: 2px solid #2b6ca3; break-after: avoid; }
        h3 { font-size: 16px; margin: 22px 0 6px; break-after: avoid; }
        p { margin: 6px 0; max-width: 60em; }
        nav { display: flex; flex-wrap: wrap; gap: 2px 18px; }
        a { color: #2b6ca3; text-decoration: none; }
        dl { display: flex; flex-wrap: wrap; gap: 12px; margin: 18px 0; }
        dl div { flex: 1 1 130px; background: #f1f5f9; border-radius: 6px; padding: 10px 14px; }
        dt, figcaption, th, footer { color: #55616e; font-size: 13px; }
        dd { margin: 0; font-size: 21px; font-weight: 600; }
        .warning { max-width: none; white-space: pre-wrap; background: #fdf4e7; border-left: 4px solid #d9731a; padding: 8px 12px; }
        .table { overflow-x: auto; margin: 10px 0; }
        table { border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
        th, td { text-align: left; padding: 3px 26px 3px 0; border-bottom: 1px solid #e3e8ed; }
        .figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 18px 24px; margin: 14px 0; }
        figure { margin: 0; break-inside: avoid; }
        img { width: 100%%; display: block; }
        footer { margin-top: 40px; }
        </style></head>
        <body><h1>%1$s</h1><nav>%2$s</nav>
        %3$s<footer>Written by Quantifield. All numbers are in summary.json, and all fields in the files beside it.</footer></body></html>
        """
        .formatted(Svg.escape(title), contents, body);
  }
}
