package org.quantifield.hdf.internal.exodus;

import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.formats.internal.io.FileCursor;

/** The variables of a netCDF file. Memory counts towards the limit of the cursor that is given. */
interface NetCdf {
  boolean has(String name);

  /** The length of each axis. */
  int[] shape(String name);

  double[] numbers(String name, FileCursor budget);

  /** The numbers at one index of the first axis. */
  double[] row(String name, int index, FileCursor budget);

  /** The characters of a variable. */
  String letters(String name);

  /** An attribute that is a text; empty if there is none. */
  String attribute(String name, String attribute);

  /** The rows of a variable of characters; none if it is absent. */
  default List<String> texts(String name) {
    if (!has(name) || shape(name).length != 2 || shape(name)[1] == 0) {
      return List.of();
    }
    String letters = letters(name);
    int width = shape(name)[1];
    return IntStream.range(0, letters.length() / width)
        .mapToObj(
            row -> letters.substring(row * width, (row + 1) * width).split("\0", 2)[0].strip())
        .toList();
  }
}
