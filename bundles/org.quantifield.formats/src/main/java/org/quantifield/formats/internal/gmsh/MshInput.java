package org.quantifield.formats.internal.gmsh;

import java.nio.ByteOrder;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.NumberType;

/** The three kinds of value in an MSH file, which is text or binary as its header says. */
record MshInput(FileCursor source, int version, boolean is40, boolean binary, NumberType sizeType) {
  /** Reads what follows {@code $MeshFormat}. */
  static MshInput open(FileCursor source) {
    double version = source.number();
    if (!(version >= 2 && version < 3 || version == 4 || version == 4.1)) {
      throw source.error(
          "version " + Numbers.exact(version) + " of Gmsh's format is not supported",
          "Save the mesh as version 4.1 or 2.2: gmsh FILE -save -format msh41 -o NEW.msh.");
    }
    boolean binary = source.integer() != 0;
    boolean wide = source.integer() == 8 && version >= 4;
    if (binary) {
      source.line();
      source.bytes().order(ByteOrder.LITTLE_ENDIAN);
      double one = source.number(NumberType.INT32);
      if (one == 1 << 24) {
        source.bytes().order(ByteOrder.BIG_ENDIAN);
      } else if (one != 1) {
        throw source.error("the header lacks the mark of the byte order");
      }
    }
    return new MshInput(
        source, (int) version, version == 4, binary, wide ? NumberType.INT64 : NumberType.INT32);
  }

  /** Moves from a line of text to the data after it. */
  void startData() {
    if (binary) {
      source.line();
    }
  }

  long integer() {
    return binary ? (long) source.number(NumberType.INT32) : source.integer();
  }

  long size() {
    return binary ? (long) source.number(sizeType) : source.integer();
  }

  /** The number of a node or an element. */
  long tag() {
    return is40 ? integer() : size();
  }

  double real() {
    return binary ? source.number(NumberType.FLOAT64) : source.number();
  }

  /** A count of items that each have at least so many values. */
  int count(int values, String what) {
    return source.count(size(), 2 * values, what);
  }

  /** A count that is text even in a binary file. */
  int textCount(int values, String what) {
    return source.count(source.integer(), 2 * values, what);
  }

  void skipReals(long count) {
    for (long i = 0; i < count; i++) {
      real();
    }
  }

  /** The next line that is not blank, without its quotes. */
  String quoted() {
    source.hasWord();
    return source.line().strip().replaceFirst("^\"(.*)\"$", "$1");
  }
}
