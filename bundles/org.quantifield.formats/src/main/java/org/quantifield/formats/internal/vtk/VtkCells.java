package org.quantifield.formats.internal.vtk;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.MeshBuilder;
import org.quantifield.mesh.CellType;

/** VTK's numbers for cell types. */
public final class VtkCells {
  static final int POLYHEDRON = 42;

  /** A wedge of any order, which its number of nodes tells. */
  public static final int LAGRANGE_WEDGE = 73;

  private static final int[] CODES =
      Arrays.stream(CellType.values()).mapToInt(type -> lookUp(type)).toArray();
  private static final Map<Integer, CellType> TYPES =
      Arrays.stream(CellType.values()).collect(Collectors.toMap(type -> code(type), type -> type));

  /** The Lagrange cells 68 to 74 list their corners first. */
  private static final List<CellType> LAGRANGE =
      List.of(
          CellType.LINE,
          CellType.TRIANGLE,
          CellType.QUADRILATERAL,
          CellType.TETRAHEDRON,
          CellType.HEXAHEDRON,
          CellType.WEDGE,
          CellType.PYRAMID);

  /** Lagrange cells of these sizes have the node order of the quadratic cells. */
  private static final List<CellType> SAME_ORDER =
      List.of(
          CellType.LINE3,
          CellType.TRIANGLE6,
          CellType.QUADRILATERAL9,
          CellType.TETRAHEDRON10,
          CellType.WEDGE18);

  private VtkCells() {}

  /** VTK's number for a type. */
  public static int code(CellType type) {
    return CODES[type.ordinal()];
  }

  /**
   * The number to write. Lagrange wedges have the same volume in all versions of VTK, whereas 9.7
   * reversed the sign of type 13, and 9.1 finds a sixth of the volume of type 32.
   */
  public static int writtenCode(CellType type) {
    return type == CellType.WEDGE || type == CellType.WEDGE18 ? LAGRANGE_WEDGE : code(type);
  }

  private static int lookUp(CellType type) {
    return switch (type) {
      case VERTEX -> 1;
      case POLYVERTEX -> 2;
      case LINE -> 3;
      case POLYLINE -> 4;
      case TRIANGLE -> 5;
      case TRIANGLE_STRIP -> 6;
      case POLYGON -> 7;
      case QUADRILATERAL -> 9;
      case TETRAHEDRON -> 10;
      case HEXAHEDRON -> 12;
      case WEDGE -> 13;
      case PYRAMID -> 14;
      case LINE3 -> 21;
      case TRIANGLE6 -> 22;
      case QUADRILATERAL8 -> 23;
      case TETRAHEDRON10 -> 24;
      case HEXAHEDRON20 -> 25;
      case WEDGE15 -> 26;
      case PYRAMID13 -> 27;
      case QUADRILATERAL9 -> 28;
      case HEXAHEDRON27 -> 29;
      case WEDGE18 -> 32;
      case POLYHEDRON -> POLYHEDRON;
    };
  }

  /** Adds a cell of VTK's type, as the simplest of our types that describes it. */
  static void add(MeshBuilder mesh, int code, int[] nodes, FileCursor source) {
    int size = nodes.length;
    CellType type =
        switch (code) {
          case 2 -> size == 1 ? CellType.VERTEX : CellType.POLYVERTEX;
          case 4 -> size == 2 ? CellType.LINE : CellType.POLYLINE;
          case 7 ->
              size == 3 ? CellType.TRIANGLE : size == 4 ? CellType.QUADRILATERAL : CellType.POLYGON;
          case 8 -> CellType.QUADRILATERAL;
          case 11 -> CellType.HEXAHEDRON;
          default -> TYPES.getOrDefault(code, CellType.VERTEX);
        };
    if (code >= 68 && code < 68 + LAGRANGE.size()) {
      CellType linear = LAGRANGE.get(code - 68);
      type =
          SAME_ORDER.stream()
              .filter(quadratic -> quadratic.nodes() == size && quadratic.linear() == linear)
              .findFirst()
              .orElse(linear);
    } else if (code != 8 && code != 11 && !TYPES.containsKey(code)) {
      throw new InputException(
          Origin.of(source.file()),
          "VTK's cell type " + code + " is not supported",
          "Write the file with standard cells, or pass it through ParaView's Tetrahedralize.");
    } else if (type.nodes() > 0 && size != type.nodes()) {
      throw mesh.wrongSize(type, size);
    }
    // Pixels and voxels number their nodes by rows, not round each face.
    for (int i = 2; (code == 8 || code == 11) && i < size; i += 4) {
      int node = nodes[i];
      nodes[i] = nodes[i + 1];
      nodes[i + 1] = node;
    }
    mesh.addCell(type, nodes);
  }
}
