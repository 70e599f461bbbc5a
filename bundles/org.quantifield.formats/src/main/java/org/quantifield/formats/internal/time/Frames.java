package org.quantifield.formats.internal.time;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Extension;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Transfer;

/** Joins the frames of a series into one content. */
public final class Frames {
  private Frames() {}

  /** See {@link FileContent#ofFrames}. */
  public static FileContent join(List<Frame> frames) throws IOException {
    Optional<Mesh> mesh = Optional.empty();
    Deque<FileContent> carried = new ArrayDeque<>();
    // From the last to the first, so that only two meshes are in memory at a time.
    for (int k = frames.size() - 1; k >= 0; k--) {
      FileContent content = frames.get(k).read();
      mesh = mesh.isPresent() ? mesh : content.dataset().mesh();
      carried.addFirst(carry(content, mesh));
    }
    ContentBuilder all = new ContentBuilder();
    carried.forEach(
        content ->
            content
                .dataset()
                .fields()
                .forEach(field -> all.add(field, content.labels(field), content, field)));
    return all.build(mesh);
  }

  private static FileContent carry(FileContent content, Optional<Mesh> reference) {
    Optional<Transfer> transfer =
        content.dataset().mesh().map(mesh -> Transfer.between(mesh, reference.orElseThrow()));
    ContentBuilder moved = new ContentBuilder();
    for (Field field : content.dataset().fields()) {
      moved.add(
          transfer.map(move -> move.apply(field)).orElse(field),
          content.labels(field),
          content,
          field);
    }
    if (transfer.filter(move -> move.kind() == Transfer.Kind.DEFORMED).isPresent()) {
      moved.notice(
          "The mesh of a series moves in time. Its steps are compared node for node, on the mesh of the last.");
    }
    return moved.build(reference);
  }

  /** The frame of a file that a series lists. */
  public static Frame.Reader reader(Path file) {
    return () -> {
      Extension<ResultFormat> format = ResultFiles.formatOf(file);
      requireSingle(file, format);
      return ResultFiles.readContent(file, format);
    };
  }

  /** The files that a series lists, each followed by those that it draws on. */
  public static List<Path> withCompanions(List<Path> files) {
    List<Path> all = new ArrayList<>();
    for (Path file : files) {
      Extension<ResultFormat> format = ResultFiles.formatOf(file);
      requireSingle(file, format);
      all.add(file);
      all.addAll(ResultFiles.companions(file, format));
    }
    return all;
  }

  /** A series that lists a series could list itself. */
  private static void requireSingle(Path file, Extension<ResultFormat> format) {
    if (!ResultFiles.frames(file, format).isEmpty()) {
      throw new InputException(
          Origin.of(file),
          "a series lists this file, which is itself a series",
          "List the files of the steps.");
    }
  }
}
