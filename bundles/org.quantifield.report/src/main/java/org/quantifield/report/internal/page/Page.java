package org.quantifield.report.internal.page;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.render.Svg;
import org.quantifield.results.internal.conclusion.Statement;

/** An HTML page under construction. All text is escaped here, and nowhere else is HTML made. */
public final class Page {
  private static final int MAX_FIGURES = 150;
  private static final int MAX_ROWS = 100;
  // A cell of up to so many letters, such as a number with its interval, stays on one line.
  private static final int UNBROKEN = 28;

  // What a browser must not break: "a = 1", "3e-4" and "90 %".
  private static final Pattern WHOLE =
      Pattern.compile("\\b\\w{1,24} = [\\w.-]{1,24}|\\b\\d[\\d.]{0,20}(?:e-\\d+| %)");

  private final StringBuilder body = new StringBuilder();
  private final Parallel parallel;
  private final UnaryOperator<String> filter;
  private int figures;

  /**
   * @param filter rewrites every text before it is escaped
   */
  public Page(Parallel parallel, UnaryOperator<String> filter) {
    this.parallel = parallel;
    this.filter = filter;
  }

  /** A number to four digits, or a dash if it is unknown. */
  public static String number(double value) {
    return Double.isNaN(value) ? "\u2013" : Numbers.rounded(value, 4);
  }

  /** A value with the digits that its scatter needs, also if that is small beside it. */
  public static String number(double value, double scatter) {
    double more = scatter > 0 ? Math.ceil(Math.log10(Math.abs(value) / scatter)) - 1 : 0;
    return more > 0 ? Numbers.rounded(value, 4 + (int) Math.min(10, more)) : number(value);
  }

  /** A share to two digits. */
  public static String percent(double share) {
    return Double.isNaN(share) ? "unknown" : Numbers.rounded(100 * share, 2) + "\u00a0%";
  }

  private String safe(String text) {
    return Svg.escape(filter.apply(text));
  }

  private String element(String tag, String text) {
    return "<" + tag + ">" + safe(text) + "</" + tag + ">";
  }

  private void paragraph(String style, String text) {
    body.append("<p class=\"" + style + "\">" + safe(text) + "</p>\n");
  }

  /** Begins a section that is always open. */
  public void section(String title) {
    body.append(element("h2", title)).append('\n');
  }

  /** A section that a click opens. On paper it is open. */
  public void folded(String title, String hint, Runnable content) {
    body.append("<details><summary>" + safe(title) + " " + element("span", hint) + "</summary>\n");
    content.run();
    body.append("</details>\n");
  }

  /** Some content with a picture beside it. */
  public void beside(Runnable content, Optional<Figure> picture) {
    body.append(picture.isPresent() ? "<div class=\"columns\"><div>\n" : "<div><div>\n");
    content.run();
    body.append("</div>").append(picture.map(this::captioned).orElse("")).append("</div>\n");
  }

  /** A title within a section. */
  public void heading(String title) {
    body.append(element("h3", title)).append('\n');
  }

  /** A paragraph. */
  public void text(String text) {
    body.append(element("p", text)).append('\n');
  }

  /** A paragraph in small print. */
  public void note(String text) {
    paragraph("note", text);
  }

  /** A paragraph that catches the eye. */
  public void warning(String text) {
    paragraph("warning", text);
  }

  /** Lines that keep their indentation. */
  public void code(String text) {
    body.append(element("pre", text)).append('\n');
  }

  /** A box with the headline, and the sentences below it. */
  public void statement(Statement statement) {
    body.append("<div class=\"statement " + Names.word(statement.tone()) + "\">")
        .append(element("h3", statement.headline()));
    statement.sentences().forEach(sentence -> body.append("\n<p>" + unbroken(sentence) + "</p>"));
    body.append("</div>\n");
  }

  /** The same as {@link #safe}, for a text that runs over several lines. */
  private String unbroken(String text) {
    return WHOLE.matcher(safe(text)).replaceAll("<span class=\"whole\">$0</span>");
  }

  /** A table of texts, whose columns are as wide as they need. */
  public void table(List<String> header, List<List<String>> rows) {
    cells(header, rows.stream().map(Cell::texts).toList());
  }

  /** The same with any cells. */
  public void cells(List<String> header, List<List<Cell>> rows) {
    table("<table>", header, rows.subList(0, Math.min(MAX_ROWS, rows.size())));
    if (rows.size() > MAX_ROWS) {
      note(
          "These are the first %d of %d rows; summary.json has all."
              .formatted(MAX_ROWS, rows.size()));
    }
  }

  /** A table whose first column labels the rows, and whose other columns are equally wide. */
  public void comparison(List<String> header, List<List<Cell>> rows) {
    table("<table class=\"even\">", header, rows);
  }

  private void table(String tag, List<String> header, List<List<Cell>> rows) {
    body.append("<div class=\"table\">" + tag + "<thead><tr>");
    header.forEach(title -> body.append(element("th", title)));
    body.append("</tr></thead>\n");
    for (List<Cell> row : rows) {
      int drawings = (int) row.stream().filter(Cell.Drawing.class::isInstance).count();
      if (drawings == 0) {
        body.append("<tr>");
        row.forEach(cell -> body.append(cell(cell, header.size())));
        body.append("</tr>\n");
      } else if (hasRoom()) {
        figures += drawings;
        body.append("<tr>");
        parallel.map(row.size(), k -> cell(row.get(k), header.size())).forEach(body::append);
        body.append("</tr>\n");
      }
    }
    body.append("</table></div>\n");
  }

  private String cell(Cell cell, int columns) {
    if (cell instanceof Cell.Heading heading) {
      return "<th colspan=\"" + columns + "\">" + safe(heading.text()) + "</th>";
    }
    if (cell instanceof Cell.Badge badge) {
      return "<td><span class=\"badge %s\">%s</span> %s</td>"
          .formatted(Names.word(badge.tone()), safe(badge.word()), safe(badge.text()));
    }
    if (cell instanceof Cell.Drawing drawing) {
      return "<td>" + image(drawing.figure()) + "</td>";
    }
    String text = ((Cell.Text) cell).text();
    return text.length() > UNBROKEN
        ? "<td class=\"long\">" + unbroken(text) + "</td>"
        : element("td", text);
  }

  /** Whether further pictures are taken. */
  public boolean hasRoom() {
    return figures < MAX_FIGURES;
  }

  /** Rows of small pictures. */
  public void figures(List<Figure> all) {
    if (all.isEmpty() || !hasRoom()) {
      return;
    }
    figures += all.size();
    body.append("<div class=\"figures\">\n");
    parallel.map(all.size(), k -> captioned(all.get(k))).forEach(body::append);
    body.append("</div>\n");
  }

  private String captioned(Figure figure) {
    return "<figure>" + image(figure) + element("figcaption", figure.caption()) + "</figure>\n";
  }

  /** An image rather than inline SVG, so that it can be copied, and can hold nothing active. */
  private String image(Figure figure) {
    // A URL's escapes, "%" first. Base64 would make the pixels within a third larger again.
    String svg =
        figure
            .svg()
            .get()
            .replace("%", "%25")
            .replace("#", "%23")
            .replace("&", "%26")
            .replace("<", "%3C")
            .replace(">", "%3E");
    return "<img alt=\"%s\" src=\"data:image/svg+xml,%s\">".formatted(safe(figure.caption()), svg);
  }

  /** The whole document. Its policy forbids scripts, and anything from outside the file. */
  public String html(String title) {
    return """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%1$s</title>
        <style>
        %2$s</style></head>
        <body><h1>%1$s</h1>
        %3$s<footer>%4$sAll numbers are in summary.json, and all fields in the files beside it.</footer></body></html>
        """
        .formatted(
            safe(title),
            Stylesheet.CSS,
            body,
            hasRoom()
                ? ""
                : "Further pictures are left out to keep this file small; the workbench shows them all. ");
  }
}
