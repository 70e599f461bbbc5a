package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.formats.internal.vtk.CellOrientation;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.LagrangeBasis;
import org.quantifield.mesh.internal.Measures;

/** Every type of cell that is written has its true size in VTK, whichever way round it is given. */
class WrittenCellsTest {
  private static final List<CellType> TYPES =
      Arrays.stream(CellType.values()).filter(type -> type.nodes() > 1).toList();

  @TempDir Path folder;

  /** Each reference cell, and then its mirror image. */
  private static Mesh referenceCells() {
    List<CellType> types = TYPES.stream().flatMap(type -> Stream.of(type, type)).toList();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    int[] starts = new int[types.size() + 1];
    for (int cell = 0; cell < types.size(); cell++) {
      for (double[] node : LagrangeBasis.nodes(types.get(cell))) {
        coordinates.add(cell % 2 == 0 ? node[0] : -node[0]).add(node[1]).add(node[2]);
      }
      starts[cell + 1] = starts[cell] + types.get(cell).nodes();
    }
    return new Mesh(
        coordinates.build().toArray(),
        types.toArray(CellType[]::new),
        starts,
        IntStream.range(0, starts[types.size()]).toArray(),
        Map.of());
  }

  private static double size(CellType type) {
    return switch (type.linear()) {
      case TRIANGLE, WEDGE -> 0.5;
      case TETRAHEDRON -> 1 / 6.0;
      case PYRAMID -> 1 / 3.0;
      default -> 1;
    };
  }

  @Test
  void vtkFindsTheSizeOfEveryCell() throws Exception {
    Mesh mesh = referenceCells();
    String version = Tools.python(folder, "print(vtkCommonCore.vtkVersion.GetVTKVersion())");
    VtuWriter.write(folder.resolve("a.vtu"), mesh, List.of(), new CellOrientation(version));
    String[] sizes =
        Tools.python(
                folder,
                """
            from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
            r = vtkIOXML.vtkXMLUnstructuredGridReader()
            r.SetFileName('a.vtu')
            f = vtkCellSizeFilter()
            f.SetInputConnection(r.GetOutputPort())
            f.Update()
            data = f.GetOutput().GetCellData()
            sizes = sum(vtk_to_numpy(data.GetArray(name)) for name in ('Length', 'Area', 'Volume'))
            for i in np.flatnonzero(sizes == 0):
                # VTK 9.1 cannot measure a hexahedron with 27 nodes. Where its nodes are an affine
                # image of VTK's reference cell, the determinant of that map is the volume.
                cell = f.GetOutput().GetCell(i)
                assert cell.GetNumberOfPoints() == 27
                reference = np.reshape(cell.GetParametricCoords(), (27, 3))
                nodes = vtk_to_numpy(cell.GetPoints().GetData())
                assert np.allclose(reference @ nodes[[1, 3, 4]], nodes)
                sizes[i] = np.linalg.det(nodes[[1, 3, 4]])
            print(*sizes)
            """)
            .split(" ");
    assertAll(
        IntStream.range(0, mesh.cellCount())
            .mapToObj(
                cell ->
                    () ->
                        assertEquals(
                            size(mesh.type(cell)),
                            Double.parseDouble(sizes[cell]),
                            1e-12,
                            mesh.type(cell) + " " + cell % 2)));
  }

  /** The documentation of vtkWedge gives the outward base as 0, 1, 2 in 9.1 and 0, 2, 1 in 9.7. */
  @ParameterizedTest
  @CsvSource({"'',2", "9.6.1,2", "9.7,1", "9.10.0,1", "10,1"})
  void wedgeFollowsTheVersion(String version, int second) {
    Mesh mesh = referenceCells();
    int cell = 2 * TYPES.indexOf(CellType.WEDGE15);
    int[] nodes = new int[15];
    new CellOrientation(version).copyNodes(mesh, cell, nodes, 0);
    assertEquals(mesh.node(cell, second), nodes[1]);
    int linear = 2 * TYPES.indexOf(CellType.WEDGE);
    new CellOrientation(version).copyNodes(mesh, linear, nodes, 0);
    assertEquals(mesh.node(linear, 1), nodes[1], "a Lagrange wedge is the same in all versions");
  }

  @Test
  void bothReadersGetEveryCellBack() throws IOException {
    Mesh mesh = referenceCells();
    Path file = folder.resolve("a.vtu");
    VtuWriter.write(file, mesh, List.of());
    try (FileChannel channel = FileChannel.open(file)) {
      for (Mesh read :
          List.of(
              ResultFiles.read(file).mesh().orElseThrow(),
              StoredGrid.of(file, channel).orElseThrow().mesh())) {
        assertArrayEquals(Measures.cellVolumes(mesh), Measures.cellVolumes(read), 1e-12);
        IntStream.range(0, mesh.cellCount())
            .forEach(cell -> assertEquals(mesh.type(cell), read.type(cell)));
      }
    }
  }
}
