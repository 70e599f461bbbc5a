package org.quantifield.report.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;

/**
 * A face of a solid, or a whole plane cell, by the positions of its nodes in VTK's order.
 *
 * @param middles the node after each corner; none for first order
 * @param centre -1 if there is none
 */
record Face(int[] corners, int[] middles, int centre) {
  private static final List<List<Face>> FACES =
      Arrays.stream(CellType.values()).map(Face::faces).toList();

  /** None for lines, points, polygons and strips. */
  static List<Face> of(CellType type) {
    return FACES.get(type.ordinal());
  }

  /** The faces of a solid, which may be a polyhedron. */
  static List<Face> of(Mesh mesh, int cell) {
    if (mesh.type(cell) != CellType.POLYHEDRON) {
      return of(mesh.type(cell));
    }
    Map<Integer, Integer> positions = new HashMap<>();
    for (int i = 0; i < mesh.size(cell); i++) {
      positions.put(mesh.node(cell, i), i);
    }
    return Arrays.stream(mesh.faces(cell))
        .map(
            face ->
                new Face(
                    Arrays.stream(face).map(node -> positions.getOrDefault(node, 0)).toArray(),
                    new int[0],
                    -1))
        .toList();
  }

  private static List<Face> faces(CellType type) {
    // Faces and edges by their corners, in the order of the nodes in their middles.
    return switch (type.linear()) {
      case TRIANGLE -> parse(type, "012", "01 12 20");
      case QUADRILATERAL -> parse(type, "0123", "01 12 23 30");
      case TETRAHEDRON -> parse(type, "013 123 203 021", "01 12 20 03 13 23");
      case HEXAHEDRON ->
          parse(type, "0473 1265 0154 3762 0321 4567", "01 12 23 30 45 56 67 74 04 15 26 37");
      case WEDGE -> parse(type, "0143 1254 2035 012 345", "01 12 20 34 45 53 03 14 25");
      case PYRAMID -> parse(type, "0321 014 124 234 304", "01 12 23 30 04 14 24 34");
      default -> List.of();
    };
  }

  private static List<Face> parse(CellType type, String faceList, String edgeList) {
    List<String> edges = List.of(edgeList.split(" "));
    List<Face> faces = new ArrayList<>();
    for (String face : faceList.split(" ")) {
      int[] corners = face.chars().map(digit -> digit - '0').toArray();
      int[] middles = new int[type.nodes() > type.corners() ? corners.length : 0];
      for (int i = 0; i < middles.length; i++) {
        int a = corners[i];
        int b = corners[(i + 1) % corners.length];
        middles[i] =
            type.corners() + Math.max(edges.indexOf(a + "" + b), edges.indexOf(b + "" + a));
      }
      int centre = type.corners() + edges.size() + faces.size();
      faces.add(new Face(corners, middles, centre < type.nodes() ? centre : -1));
    }
    return faces;
  }

  /**
   * Triangles through all nodes. Both cells at a face split it alike, so sections have no cracks.
   */
  void triangulate(Mesh mesh, int cell, Triangles out) {
    if (mesh.type(cell) == CellType.POLYHEDRON) {
      Polygons.triangulateFace(
          mesh, Arrays.stream(corners).map(i -> mesh.node(cell, i)).toArray(), cell, out);
      return;
    }
    int count = corners.length;
    boolean curved = middles.length > 0;
    int[] ring = curved ? middles : corners;
    int least = 0;
    for (int i = 0; i < count; i++) {
      least = mesh.node(cell, ring[i]) < mesh.node(cell, ring[least]) ? i : least;
      if (curved) {
        int after = mesh.node(cell, middles[i]);
        int before = mesh.node(cell, middles[(i + count - 1) % count]);
        out.add(mesh.node(cell, corners[i]), after, before, cell, Triangles.AB | Triangles.CA);
        if (centre >= 0) {
          out.add(mesh.node(cell, centre), before, after, cell, 0);
        }
      }
    }
    for (int i = 1; centre < 0 && i < count - 1; i++) {
      int edges = Triangles.BC | (i == 1 ? Triangles.AB : 0) | (i == count - 2 ? Triangles.CA : 0);
      out.add(
          mesh.node(cell, ring[least]),
          mesh.node(cell, ring[(least + i) % count]),
          mesh.node(cell, ring[(least + i + 1) % count]),
          cell,
          curved ? 0 : edges);
    }
  }
}
