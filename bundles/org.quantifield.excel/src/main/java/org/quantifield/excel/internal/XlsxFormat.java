package org.quantifield.excel.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.Spreadsheet;
import org.quantifield.formats.internal.TableFormat;
import org.quantifield.mesh.Dataset;

/** An Excel workbook. Its table follows the same rules as one in a text file. */
public final class XlsxFormat implements ResultFormat, Spreadsheet {
  @Override
  public Dataset read(Path file) {
    return readContent(file).dataset();
  }

  @Override
  public FileContent readContent(Path file) {
    return new TableFormat().readContent(file);
  }

  @Override
  public Spreadsheet.Sheet sheet(Path file) throws IOException {
    return Workbook.read(file);
  }
}
