package org.quantifield.hdf.internal.xdmf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.Frame;
import org.quantifield.formats.internal.io.SteppedFormat;

/** XDMF, as FEniCS, meshio and many research codes write it. */
public final class XdmfFormat extends SteppedFormat {
  @Override
  public boolean recognizes(byte[] start) {
    return TextFiles.decode(start).contains("<Xdmf");
  }

  @Override
  protected List<Frame> steps(Path file) throws IOException {
    return new XdmfFile(file).steps();
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    return new XdmfFile(file).companions();
  }
}
