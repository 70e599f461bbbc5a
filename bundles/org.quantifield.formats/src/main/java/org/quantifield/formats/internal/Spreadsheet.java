package org.quantifield.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.quantifield.core.internal.Finding;

/** A result format whose files are tables, and may stand wherever a table is read. */
public interface Spreadsheet {
  /**
   * The cells of a file as text.
   *
   * @param text with a line for each row and tabs between the cells
   * @param findings about what was passed over
   */
  record Sheet(String text, List<Finding> findings) {}

  /** Reads the sheet that holds the table. */
  Sheet sheet(Path file) throws IOException;
}
