package org.quantifield.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Measures;

/** Reads mesh and result files through the {@code resultFormats} extension point. */
public final class ResultFiles {
  /** The formats. The attribute {@code endings} lists the file endings of each. */
  public static final ExtensionPoint<ResultFormat> POINT =
      new ExtensionPoint<>("org.quantifield.formats.resultFormats", ResultFormat.class);

  private static final String FALLBACK = "table";
  private static final String CASES = "openfoam";

  /** How many bytes of a file a format sees when it is asked to recognize it. */
  private static final int START = 1024;

  private ResultFiles() {}

  /** Reads a file in the format that its ending or its content shows. */
  public static Dataset read(Path file) {
    return read(file, formatOf(file));
  }

  /** Reads a file in the given format. Every failure is an {@link InputException}. */
  public static Dataset read(Path file, Extension<ResultFormat> format) {
    return readContent(file, format).dataset();
  }

  /** The same, with the names of components. {@link FieldSelection} picks an output from it. */
  public static FileContent readContent(Path file, Extension<ResultFormat> format) {
    try {
      return guarded(file, format, () -> checked(format.create().readContent(file), file));
    } catch (InputException e) {
      throw named(e, file, format);
    }
  }

  /** The steps of a file that can be read one at a time; none for any other file. */
  public static List<Frame> frames(Path file, Extension<ResultFormat> format) {
    try {
      return guarded(file, format, () -> format.create().frames(file));
    } catch (InputException e) {
      throw named(e, file, format);
    }
  }

  /** Reads some of a file's {@link #frames} as one content. */
  public static FileContent join(List<Frame> frames, Path file, Extension<ResultFormat> format) {
    return guarded(file, format, () -> checked(FileContent.ofFrames(frames), file));
  }

  /** The other files that reading this one opens. */
  public static List<Path> companions(Path file, Extension<ResultFormat> format) {
    return guarded(file, format, () -> format.create().companions(file));
  }

  /**
   * The format that claims the file's ending, else one that recognizes its start, else the table.
   * Endings such as .dat say little, so the table yields to any format that recognizes the file.
   */
  public static Extension<ResultFormat> formatOf(Path file) {
    if (Files.isDirectory(file) || FoamCases.isMarker(file)) {
      return folderFormat(file);
    }
    byte[] start = start(file);
    Map<String, Extension<ResultFormat>> all = POINT.byId();
    List<Extension<ResultFormat>> claiming = claiming(file);
    return (claiming.isEmpty() ? all.values() : claiming)
        .stream()
            .filter(format -> recognizes(format, start))
            .findFirst()
            .or(() -> claiming.stream().findFirst())
            .or(() -> Optional.ofNullable(all.get(FALLBACK)))
            .orElseThrow(
                () ->
                    new InputException(
                        Origin.of(file),
                        "the file's format is unknown",
                        "Known formats: " + Names.list(all.keySet()) + "."));
  }

  /** The formats but the table that claim a file's ending. */
  static List<Extension<ResultFormat>> claiming(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return POINT.byId().values().stream()
        .filter(format -> !format.id().equals(FALLBACK) && claims(format, name))
        .toList();
  }

  /** The only folders that are results are OpenFOAM's cases. */
  private static Extension<ResultFormat> folderFormat(Path file) {
    if (!POINT.byId().containsKey(CASES)
        || Stream.of("constant", "processor0")
                .noneMatch(name -> Files.isDirectory(file.resolve(name)))
            && !FoamCases.isMarker(file)) {
      ForeignFormats.refuseKnown(file, new byte[0]);
      throw new InputException(
          Origin.of(file), "this is a folder, and no OpenFOAM case", "Name a file.");
    }
    return POINT.byId().get(CASES);
  }

  private static boolean claims(Extension<ResultFormat> format, String name) {
    return Arrays.stream(format.attribute("endings").toLowerCase(Locale.ROOT).split("[\\s,]+"))
        .anyMatch(ending -> !ending.isEmpty() && name.endsWith("." + ending));
  }

  private static boolean recognizes(Extension<ResultFormat> format, byte[] start) {
    try {
      return format.create().recognizes(start.clone());
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return false; // A broken plug-in must not keep other formats' files from being read.
    }
  }

  static byte[] start(Path file) {
    FileCursor.requireFile(file);
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(START);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Names a well-known format only after a failure, since a sound table may have any ending. */
  private static InputException named(
      InputException failure, Path file, Extension<ResultFormat> format) {
    if (format.isBuiltIn() && Files.isRegularFile(file) && claiming(file).isEmpty()) {
      ForeignFormats.refuseKnown(file, start(file));
    }
    return failure;
  }

  private interface Reading<T> {
    T run() throws IOException;
  }

  private static <T> T guarded(Path file, Extension<ResultFormat> format, Reading<T> reading) {
    try {
      return reading.run();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (InputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw FileCursor.outOfMemory(file);
    } catch (RuntimeException e) {
      throw new InputException(
          Origin.of(file),
          "the format '" + format.id() + "' failed on this file (" + e + ")",
          "Check the file, or report this to the authors of " + format.contributor() + ".");
    }
  }

  private static FileContent checked(FileContent content, Path file) {
    Dataset data = content.dataset();
    for (Field field : data.fields()) {

      int size = data.mesh().map(mesh -> Measures.entries(mesh, field.location())).orElse(0);
      if (field.location() != Location.GLOBAL && field.size() != size) {
        throw new InputException(
            Origin.of(file),
            "the field %s has %d entries for %d %ss"
                .formatted(
                    Names.quote(field.name()), field.size(), size, Names.word(field.location())),
            FileCursor.DAMAGED);
      }
    }
    return content;
  }
}
