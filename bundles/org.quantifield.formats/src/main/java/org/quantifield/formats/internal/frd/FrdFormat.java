package org.quantifield.formats.internal.frd;

import java.io.IOException;
import java.nio.file.Path;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.Dataset;

/** CalculiX results, text and binary. Materials become groups; each increment is a step. */
public final class FrdFormat implements ResultFormat {
  @Override
  public boolean recognizes(byte[] start) {
    return TextFiles.decode(start).startsWith("    1C");
  }

  @Override
  public Dataset read(Path file) throws IOException {
    return readContent(file).dataset();
  }

  @Override
  public FileContent readContent(Path file) throws IOException {
    return new FrdFile(FileCursor.open(file)).read();
  }
}
