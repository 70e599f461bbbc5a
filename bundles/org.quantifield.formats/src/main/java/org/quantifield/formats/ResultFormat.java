package org.quantifield.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.quantifield.mesh.Dataset;

/**
 * Reads one kind of mesh or result file; contributed to the {@code resultFormats} extension point.
 * Several instances may be at work at once.
 */
public interface ResultFormat {
  /**
   * Reads a file. Node and cell fields have one entry for each node or cell of the mesh, NaN where
   * the file gives none. A field with several steps appears once for each, in order and under the
   * same name. A symmetric tensor has the components xx, yy, zz, xy, yz, xz; a full one goes by
   * rows.
   *
   * @throws org.quantifield.core.InputException if the content is faulty
   */
  Dataset read(Path file) throws IOException;

  /**
   * Reads a file as {@link #read} does, with the names that it gives its components and the {@link
   * Step} of each field. A field with such names may keep the file's order of components.
   *
   * @since 0.2
   */
  default FileContent readContent(Path file) throws IOException {
    return FileContent.of(read(file));
  }

  /**
   * The steps of a file that can be read one at a time, in order; none for any other file. A study
   * then reads only the steps that it needs, and keeps only its own fields in memory. Such a format
   * gets its {@link #readContent} from {@link FileContent#ofFrames}.
   *
   * @since 0.2
   */
  default List<Frame> frames(Path file) throws IOException {
    return List.of();
  }

  /**
   * Whether a file that starts with these bytes is surely of this format. Asked when the file's
   * ending does not settle it.
   *
   * @param start the first 1,024 bytes, or all of a shorter file
   */
  default boolean recognizes(byte[] start) {
    return false;
  }

  /** The other files that {@link #read} would open. A change to any of them voids stored runs. */
  default List<Path> companions(Path file) throws IOException {
    return List.of();
  }
}
