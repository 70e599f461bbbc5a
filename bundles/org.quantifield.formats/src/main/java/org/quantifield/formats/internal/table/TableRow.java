package org.quantifield.formats.internal.table;

import java.util.List;

/**
 * The cells of one record, without the white space round them.
 *
 * @param line where the record starts, counted from 1
 */
public record TableRow(int line, List<String> cells) {
  /** The number of cells up to the last one that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** A cell, or the empty text beyond the last. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Whether the row is empty, or a rule drawn with dashes or the like. */
  public boolean isBlank() {
    return cells.stream()
        .allMatch(
            cell ->
                cell.isEmpty()
                    || cell.length() > 2 && cell.chars().allMatch(c -> "-=_:+ ".indexOf(c) >= 0));
  }

  long numbers() {
    return cells.stream().filter(Notation::isValue).count();
  }
}
