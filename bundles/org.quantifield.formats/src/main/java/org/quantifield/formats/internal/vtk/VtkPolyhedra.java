package org.quantifield.formats.internal.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.core.InputException;
import org.quantifield.formats.internal.io.FileCursor;

/**
 * The faces of the polyhedra in one piece. Legacy files list them in place of the cell's nodes. XML
 * files have the arrays {@code faces} and {@code faceoffsets}, or since VTK 9.4 a list of faces and
 * a list of each cell's faces.
 */
final class VtkPolyhedra {
  static final List<String> ARRAYS =
      List.of(
          "faces",
          "faceoffsets",
          "face_connectivity",
          "face_offsets",
          "polyhedron_to_faces",
          "polyhedron_offsets");

  private final Map<String, double[]> arrays = new HashMap<>();
  private final FileCursor source;

  /** Where the next polyhedron starts in {@code faces}. */
  private int next;

  VtkPolyhedra(FileCursor source) {
    this.source = source;
  }

  void put(String name, double[] values) {
    arrays.put(name, values);
  }

  /**
   * The nodes round each face of a cell. Cells must be asked for in order.
   *
   * @param listed the cell's part of the connectivity
   */
  double[][] faces(int cell, double[] listed) {
    if (arrays.containsKey("polyhedron_offsets")) {
      return Arrays.stream(part("polyhedron_to_faces", "polyhedron_offsets", cell))
          .mapToObj(face -> part("face_connectivity", "face_offsets", face))
          .toArray(double[][]::new);
    }
    if (!arrays.containsKey("faces")) {
      return split(listed);
    }
    double end = entry("faceoffsets", cell);
    double[] stream = range("faces", next, end);
    next = (int) end;
    return split(stream);
  }

  /** The number of faces, and then each face after its size. */
  private double[][] split(double[] stream) {
    List<double[]> faces = new ArrayList<>();
    for (int at = 1; at < stream.length; at += (int) stream[at] + 1) {
      if (!(stream[at] >= 0 && stream[at] < stream.length - at)) {
        throw damaged();
      }
      faces.add(Arrays.copyOfRange(stream, at + 1, at + 1 + (int) stream[at]));
    }
    if (stream.length == 0 || faces.size() != stream[0]) {
      throw damaged();
    }
    return faces.toArray(double[][]::new);
  }

  private double[] part(String values, String ends, double index) {
    return range(values, index == 0 ? 0 : entry(ends, index - 1), entry(ends, index));
  }

  private double entry(String name, double index) {
    return range(name, index, index + 1)[0];
  }

  private double[] range(String name, double from, double to) {
    double[] values = arrays.getOrDefault(name, new double[0]);
    if (!(from >= 0 && from <= to && to <= values.length)) {
      throw damaged();
    }
    source.claim(to - from, 1, "nodes in the faces of a cell");
    return Arrays.copyOfRange(values, (int) from, (int) to);
  }

  private InputException damaged() {
    return source.error("the faces of a polyhedron are missing or do not fit their offsets");
  }
}
