package org.quantifield.mesh.internal;

import java.util.Arrays;

/** The faces of a polyhedron as one list: each face's number of nodes, followed by those nodes. */
public final class FaceLists {
  private FaceLists() {}

  /** The list of these faces. */
  public static int[] of(int[][] faces) {
    int length = faces.length;
    for (int[] face : faces) {
      length += face.length;
    }
    int[] list = new int[length];
    int at = 0;
    for (int[] face : faces) {
      list[at++] = face.length;
      System.arraycopy(face, 0, list, at, face.length);
      at += face.length;
    }
    return list;
  }

  /** Each node of the faces once, in rising order. */
  public static int[] nodes(int[][] faces) {
    int[] all = Arrays.stream(faces).flatMapToInt(Arrays::stream).toArray();
    Arrays.sort(all);
    int count = 0;
    for (int node : all) {
      if (count == 0 || all[count - 1] != node) {
        all[count++] = node;
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** The same face, seen from its other side. */
  public static int[] reversed(int[] face) {
    int[] reversed = new int[face.length];
    Arrays.setAll(reversed, i -> face[(face.length - i) % face.length]);
    return reversed;
  }
}
