package org.quantifield.formats.internal.frd;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.NumberType;

/**
 * The records of one block of nodes, elements or results. Text records have fixed columns, with no
 * space before a minus sign.
 *
 * @param format 0 and 1 are text with short and long numbers, 2 and 3 binary with floats and
 *     doubles
 */
record FrdBlock(FileCursor source, int format, int count) {
  private static final int KEY_WIDTH = 3;
  private static final int REAL_WIDTH = 12;

  /** Builds for Windows print three digits of exponent, which pushes the columns apart. */
  private static final Pattern WIDE_EXPONENT =
      Pattern.compile("[-+]?\\d\\.\\d{1,20}[eE][-+]\\d{3}");

  /** The block that a header line opens. */
  static FrdBlock open(FileCursor source, String header) {
    long format = header.length() > 73 ? source.integer(columns(header, 73, 75)) : 0;
    if (format < 0 || format > 3) {
      throw source.error("the format " + format + " is unknown");
    }
    source.bytes().order(ByteOrder.LITTLE_ENDIAN);
    return new FrdBlock(
        source, (int) format, source.count(source.integer(columns(header, 24, 36)), 8, "records"));
  }

  static String columns(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }

  /** The next line, which must have this key. */
  String line(int key) {
    String line = source.line();
    if (!columns(line, 0, KEY_WIDTH).equals(String.valueOf(key))) {
      throw source.error("expected a record " + key + " but found " + Names.quote(line));
    }
    return line;
  }

  /** Reads a node's values into the array, and returns its number. */
  long node(double[] values) {
    if (format > 1) {
      long tag = binaryInteger();
      Arrays.setAll(
          values, i -> source.number(format == 2 ? NumberType.FLOAT32 : NumberType.FLOAT64));
      return tag;
    }
    String line = line(-1);
    long tag = source.integer(columns(line, KEY_WIDTH, KEY_WIDTH + width()));
    for (int done = reals(line, values, 0); done < values.length; ) {
      done = reals(line(-2), values, done);
    }
    return tag;
  }

  private int reals(String line, double[] values, int done) {
    String text = line.substring(Math.min(KEY_WIDTH + width(), line.length())).stripTrailing();
    List<String> words =
        text.length() % REAL_WIDTH == 0
            ? IntStream.range(0, text.length() / REAL_WIDTH)
                .mapToObj(i -> columns(text, REAL_WIDTH * i, REAL_WIDTH * (i + 1)))
                .toList()
            : WIDE_EXPONENT.matcher(text).results().map(found -> found.group()).toList();
    if (words.size() < Math.min(6, values.length - done) || words.size() > values.length - done) {
      throw source.error(
          "this record does not hold the announced values in columns of " + REAL_WIDTH);
    }
    for (int i = 0; i < words.size(); i++) {
      values[done + i] = source.number(words.get(i));
    }
    return done + words.size();
  }

  /** An element's number, type, group and material. */
  long[] element() {
    if (format > 1) {
      return integers(4);
    }
    String line = line(-1);
    int end = KEY_WIDTH + width();
    return IntStream.range(0, 4)
        .mapToLong(
            i -> source.integer(columns(line, i == 0 ? KEY_WIDTH : end + 5 * (i - 1), end + 5 * i)))
        .toArray();
  }

  /** The numbers of an element's nodes. */
  long[] integers(int size) {
    long[] numbers = new long[size];
    for (int done = 0; done < size; ) {
      if (format > 1) {
        numbers[done++] = binaryInteger();
        continue;
      }
      String line = line(-2).stripTrailing();
      for (int at = KEY_WIDTH; at < line.length() && done < size; at += width()) {
        numbers[done++] = source.integer(columns(line, at, at + width()));
      }
    }
    return numbers;
  }

  /** Whether a record follows those read. CalculiX's count may be too high in a text file. */
  boolean hasMore(int read) {
    if (format > 1) {
      return read < count;
    }
    if (source.sees("-3")) {
      line(-3);
      return false;
    }
    if (read == count && source.bytes().hasRemaining()) {
      throw source.error("the block has more than the " + count + " records announced");
    }
    return true;
  }

  /**
   * Whether another element follows. CalculiX counts a composite shell once but writes a brick for
   * each layer, so the block ends at its end mark or, in a binary file, at the next header.
   */
  boolean hasMoreElements(int read) {
    if (format <= 1) {
      return hasMore(0);
    }
    int at = source.bytes().position();
    boolean header =
        source.matches(at, "    ") || source.matches(at, "  10") || source.matches(at, " 9999");
    return !header && (read < count || source.bytes().remaining() > 4 * Integer.BYTES);
  }

  private long binaryInteger() {
    return (long) source.number(NumberType.INT32);
  }

  private int width() {
    return format == 0 ? 5 : 10;
  }
}
