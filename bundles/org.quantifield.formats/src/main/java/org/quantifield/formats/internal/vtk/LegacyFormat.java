package org.quantifield.formats.internal.vtk;

import java.io.IOException;
import java.nio.file.Path;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.Dataset;

/** Legacy VTK files up to version 5.1, text and binary, with every kind of data set. */
public final class LegacyFormat implements ResultFormat {
  private static final String MAGIC = "# vtk DataFile";

  @Override
  public boolean recognizes(byte[] start) {
    return TextFiles.decode(start).strip().regionMatches(true, 0, MAGIC, 0, MAGIC.length());
  }

  @Override
  public Dataset read(Path file) throws IOException {
    return readContent(file).dataset();
  }

  @Override
  public FileContent readContent(Path file) throws IOException {
    FileCursor source = FileCursor.open(file);
    if (source.sees("<")) {
      return new XmlFormat().readContent(file);
    }
    if (!source.sees(MAGIC)) {
      throw source.error("this is no VTK file: it does not start with '" + MAGIC + "'");
    }
    source.hasWord();
    source.line();
    source.line(); // The title.
    String encoding = source.word();
    if (!encoding.matches("(?i)ascii|binary")) {
      throw source.error("expected ASCII or BINARY but found " + Names.quote(encoding));
    }
    return new LegacyFile(new LegacyInput(source, encoding.equalsIgnoreCase("binary"))).read();
  }
}
