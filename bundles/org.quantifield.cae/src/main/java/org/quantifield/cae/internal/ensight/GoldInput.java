package org.quantifield.cae.internal.ensight;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.ListedFiles;
import org.quantifield.formats.internal.io.NumberType;

/**
 * The lines and arrays of a geometry or variable file, which is text, C binary or Fortran binary.
 */
final class GoldInput {
  /** How the numbers are stored. The geometry file says so for the whole case. */
  enum Encoding {
    TEXT,
    C,
    FORTRAN
  }

  private static final int LINE = 80;

  /** The manual allows no higher number for a part, which shows the byte order. */
  private static final int MAX_PART = 65_769;

  final FileCursor source;
  final Encoding encoding;
  private boolean knowsOrder;

  GoldInput(FileCursor source, Encoding encoding) {
    this.source = source;
    this.encoding = encoding;
    ByteBuffer bytes = source.bytes();
    knowsOrder = encoding == Encoding.FORTRAN;
    bytes.order(knowsOrder && bytes.get(0) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** The input of a geometry file, behind the line that names the encoding. */
  static GoldInput ofGeometry(Path file) {
    FileCursor start = ListedFiles.open(file, true);
    Encoding encoding =
        start.matches(0, "C Binary")
            ? Encoding.C
            : start.matches(4, "Fortran Binary") ? Encoding.FORTRAN : Encoding.TEXT;
    GoldInput in =
        new GoldInput(encoding == Encoding.TEXT ? ListedFiles.open(file, false) : start, encoding);
    if (encoding != Encoding.TEXT) {
      in.line();
    }
    return in;
  }

  /** Moves to a step of a file that holds several; any other file is its only step. */
  void seekStep(int step) {
    String begin = "BEGIN TIME STEP";
    int marker = encoding == Encoding.FORTRAN ? Integer.BYTES : 0;
    if (!source.matches(source.bytes().position() + marker, begin)) {
      return;
    }
    for (int k = 0; k <= step; k++) {
      int at = source.find(begin);
      if (at < marker) {
        throw source.error("the file ends before step " + (step + 1));
      }
      source.bytes().position(at - marker);
      line();
    }
  }

  /** The next line, which may be blank. */
  String line() {
    if (encoding == Encoding.TEXT) {
      return source.line().strip();
    }
    marker();
    int start = source.bytes().position();
    source.skip(LINE);
    marker();
    return StandardCharsets.UTF_8
        .decode(source.bytes().slice(start, LINE))
        .toString()
        .split("\0", 2)[0]
        .strip();
  }

  /** The next line that starts a section, in lower case; empty at the end of the step. */
  String keyword() {
    boolean more = encoding == Encoding.TEXT ? source.hasWord() : source.bytes().hasRemaining();
    String line = more ? line().toLowerCase(Locale.ROOT) : "";
    if (more && line.isEmpty()) {
      throw source.error("a section has no name");
    }
    return line.startsWith("end time step") ? "" : line;
  }

  /** The number of a part, and in a text file the rest of its line. */
  int partNumber() {
    ByteBuffer bytes = source.bytes();
    if (encoding == Encoding.C && !knowsOrder && bytes.remaining() >= Integer.BYTES) {
      knowsOrder = true;
      if (Integer.compareUnsigned(bytes.getInt(bytes.position()), MAX_PART) > 0) {
        bytes.order(ByteOrder.BIG_ENDIAN);
      }
    }
    int number = integers(1)[0];
    if (encoding == Encoding.TEXT && bytes.hasRemaining()) {
      source.line();
    }
    return number;
  }

  /** A count of items that the file goes on to list. */
  int count(String what) {
    return source.count(integers(1)[0], 2, what);
  }

  int[] integers(double count) {
    int[] values = new int[start(count)];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          (int)
              (encoding == Encoding.TEXT
                  ? (double) source.integer()
                  : source.number(NumberType.INT32));
    }
    marker();
    return values;
  }

  double[] reals(double count) {
    double[] values = new double[start(count)];
    for (int i = 0; i < values.length; i++) {
      values[i] = encoding == Encoding.TEXT ? source.number() : source.number(NumberType.FLOAT32);
    }
    marker();
    return values;
  }

  /** Passes over the box round the mesh, whose numbers may touch in a text file. */
  void skipExtents() {
    if (encoding == Encoding.TEXT) {
      IntStream.range(0, 3).forEach(axis -> source.line());
    } else {
      reals(6);
    }
  }

  private int start(double count) {
    marker();
    return source.claim(
        source.count(count, encoding == Encoding.TEXT ? 2 : 4, "values"), Double.BYTES, "values");
  }

  /** Fortran puts the length of each record before and after it. */
  private void marker() {
    source.skip(encoding == Encoding.FORTRAN ? Integer.BYTES : 0);
  }
}
