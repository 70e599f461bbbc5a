package org.quantifield.formats.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.mesh.Dataset;

/** A format whose files are read one step at a time. */
public abstract class SteppedFormat implements ResultFormat {
  /** The steps of a file, in order; at least one, which may hold no more than the mesh. */
  protected abstract List<Frame> steps(Path file) throws IOException;

  @Override
  public final Dataset read(Path file) throws IOException {
    return readContent(file).dataset();
  }

  @Override
  public final FileContent readContent(Path file) throws IOException {
    return FileContent.ofFrames(steps(file));
  }

  /** A file of one step is no series, so that a series may list it. */
  @Override
  public final List<Frame> frames(Path file) throws IOException {
    List<Frame> steps = steps(file);
    return steps.size() > 1 ? steps : List.of();
  }
}
