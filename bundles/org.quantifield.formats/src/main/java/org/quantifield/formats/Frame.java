package org.quantifield.formats;

import java.io.IOException;
import java.util.Optional;

/**
 * One step of a series, which is read only if it is needed. See {@link ResultFormat#frames}.
 *
 * @param step what holds for all its fields; empty to leave that to the content
 * @since 0.2
 */
public record Frame(Optional<Step> step, Reader reader) {
  /** Reads the mesh and the fields of one step. */
  public interface Reader {
    /** Frames with one mesh are joined fastest if they return the same object for it. */
    FileContent read() throws IOException;
  }

  /** The frame at a time. */
  public static Frame at(double time, Reader reader) {
    return new Frame(Optional.of(Step.at(time)), reader);
  }

  /** Reads the content, and gives its fields this frame's step. */
  public FileContent read() throws IOException {
    FileContent content = reader.read();
    return step.map(content::withStep).orElse(content);
  }
}
