package org.quantifield.report.internal.page;

import java.util.List;
import org.quantifield.results.internal.conclusion.Statement;

/** What stands in one cell of a table. */
public sealed interface Cell {
  /** Plain text. */
  record Text(String text) implements Cell {}

  /** A verdict in its colour, and then some text. */
  record Badge(Statement.Tone tone, String word, String text) implements Cell {}

  /** A picture, or nothing once the page has no room for more. */
  record Drawing(Figure figure) implements Cell {}

  /** The title of the rows below. It is the only cell of its row. */
  record Heading(String text) implements Cell {}

  /** A row of plain texts. */
  static List<Cell> texts(List<String> texts) {
    return texts.stream().<Cell>map(Text::new).toList();
  }
}
