package org.quantifield.formats.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Follows the headers within a table. Tables that were joined repeat their header, and a later
 * block may list its columns in another order; its rows are brought to the order of the first.
 */
public final class ColumnOrder {
  private final TableLayout layout;
  private final Deque<TableRow> commentHeaders;

  /** Where the current block has each column, or -1; empty while the order is the first. */
  private int[] positions = {};

  private int blockWidth;
  private boolean belowHeader;

  /** Starts at the top of the text. */
  public ColumnOrder(TableLayout layout, String text) {
    this.layout = layout;
    commentHeaders = new ArrayDeque<>(layout.laterCommentHeaders(text));
  }

  /** The next row with its cells in the first order; empty for a title, a header or its units. */
  public Optional<TableRow> asData(TableRow row) {
    while (!commentHeaders.isEmpty() && commentHeaders.getFirst().line() < row.line()) {
      startBlock(commentHeaders.removeFirst());
    }
    if (row.line() < layout.firstLine()) {
      return Optional.empty();
    }
    if (layout.repeatsHeader(row)) {
      startBlock(row);
      return Optional.empty();
    }
    boolean units = belowHeader && row.numbers() == 0 && TableLayout.isUnits(row);
    belowHeader = false;
    if (units) {
      return Optional.empty();
    }
    if (positions.length == 0) {
      return Optional.of(row);
    }
    List<String> cells = new ArrayList<>();
    Arrays.stream(positions).forEach(at -> cells.add(at < 0 ? "" : row.cell(at)));
    // Cells that have no name stay at the end, where the table refuses them.
    row.cells().stream().skip(blockWidth).forEach(cells::add);
    return Optional.of(new TableRow(row.line(), cells));
  }

  private void startBlock(TableRow names) {
    List<String> first = layout.header().cells().subList(0, layout.header().width());
    boolean same = names.cells().subList(0, names.width()).equals(first);
    positions = same ? new int[0] : first.stream().mapToInt(names.cells()::indexOf).toArray();
    blockWidth = names.width();
    belowHeader = true;
  }
}
