package org.quantifield.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.table.FoamTable;
import org.quantifield.formats.internal.table.Notation;
import org.quantifield.mesh.Field;

/** Spells any kind of table as delimited text, so that all kinds follow the same rules. */
final class TableText {
  private TableText() {}

  static Spreadsheet.Sheet of(TableFile named, int maxBytes) throws IOException {
    Path file = named.file();
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (named.isArchive() || name.endsWith(".npy")) {
      return plain(
          spell(named.isArchive() ? named.array() : new NpyFormat().read(file).fields().get(0)));
    }
    for (Extension<ResultFormat> format : ResultFiles.claiming(file)) {
      if (format.isBuiltIn() && format.create() instanceof Spreadsheet workbook) {
        return workbook.sheet(file);
      }
    }
    if (name.matches("(?s).*\\.(xls|xlsb|ods)")) {
      ForeignFormats.refuseKnown(file, ResultFiles.start(file));
    }
    return plain(FoamTable.plain(TextFiles.read(file, maxBytes)));
  }

  private static Spreadsheet.Sheet plain(String text) {
    return new Spreadsheet.Sheet(text, List.of());
  }

  private static String spell(Field array) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < array.values().length; i++) {
      text.append(Notation.unmistakable(String.valueOf(array.values()[i])))
          .append((i + 1) % array.components() == 0 ? '\n' : '\t');
    }
    return text.toString();
  }
}
