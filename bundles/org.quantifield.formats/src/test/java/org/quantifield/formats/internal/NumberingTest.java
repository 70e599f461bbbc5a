package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.mesh.internal.Probe;

/** Values must land on the node or cell that the file means, however it numbers them. */
class NumberingTest {
  private static final String MESH =
      """
      $MeshFormat 4.1 0 8 $EndMeshFormat
      $Nodes 1 4 1 11  2 1 0 4  1 2 11 3  0 0 0  1 0 0  2 1 0  3 2 0 $EndNodes
      $Elements 2 3 5 9  1 1 1 1  9 1 2  2 1 2 2  7 1 2 11  5 1 11 3 $EndElements
      """;

  @TempDir Path folder;

  private Dataset select(String name, String content) throws IOException {
    return FieldSelection.parse(Setting.parse("{}", folder.resolve("s.yaml")))
        .read(Files.writeString(folder.resolve(name), content), "T");
  }

  private double[] view(String section, String... parts) throws IOException {
    StringBuilder text = new StringBuilder(MESH);
    for (String part : parts) {
      text.append("$" + section + "\n1\n\"T\"\n1 0.0 3 0 1 " + part + "\n$End" + section + "\n");
    }
    return select("a.msh", text.toString()).fields().get(0).values();
  }

  @Test
  void nodeTagsOutOfOrderKeepTheirData() throws IOException {
    assertArrayEquals(new double[] {0, 1, 2, 3}, view("NodeData", "4  1 0  2 1  3 3  11 2"));
  }

  @Test
  void partitionsOfOneStepAreJoined() throws IOException {
    assertArrayEquals(new double[] {0, 1, 2, 3}, view("NodeData", "2  3 3  1 0", "2  11 2  2 1"));
  }

  @Test
  void facetWithoutDataTakesItsNeighbours() throws IOException {
    double[] values = view("ElementData", "2  5 50  7 70");
    assertArrayEquals(new double[] {70, 70, 50}, values);
  }

  @Test
  void valuesAtTheNodesOfElementsAreAveraged() throws IOException {
    assertArrayEquals(
        new double[] {2, 2, 4, 6}, view("ElementNodeData", "2  7 3 1 2 3  5 3 3 5 6"));
  }

  @Test
  void piecesFollowEachOther() throws IOException {
    String piece =
        """
        <Piece NumberOfPoints="2" NumberOfCells="1">
        <Points><DataArray type="Float32" NumberOfComponents="3">%1$s 0 0 %2$s 0 0</DataArray></Points>
        <Cells><DataArray type="Int32" Name="connectivity">0 1</DataArray>
        <DataArray type="Int32" Name="offsets">2</DataArray>
        <DataArray type="UInt8" Name="types">3</DataArray></Cells>
        <PointData><DataArray type="Float32" Name="T">%1$s %2$s</DataArray></PointData></Piece>
        """;
    String file =
        "<VTKFile type='UnstructuredGrid'><UnstructuredGrid>%s</UnstructuredGrid></VTKFile>";
    Files.writeString(folder.resolve("0.vtu"), file.formatted(piece.formatted(0, 1)));
    Files.writeString(folder.resolve("1.vtu"), file.formatted(piece.formatted(1, 5)));
    for (Dataset data :
        List.of(
            select("a.vtu", file.formatted(piece.formatted(0, 1) + piece.formatted(1, 5))),
            select(
                "a.pvtu",
                "<VTKFile type='PUnstructuredGrid'><Piece Source='0.vtu'/><Piece Source='1.vtu'/></VTKFile>"))) {
      assertArrayEquals(new double[] {0, 1, 1, 5}, data.fields().get(0).values());
      assertArrayEquals(new double[] {1, 4}, Measures.cellVolumes(data.mesh().orElseThrow()));
    }
  }

  @Test
  void curveIsInterpolatedAlongItsAbscissa() throws IOException {
    Dataset curve = select("a.csv", "x [m],y\n2,40\n0,0\n1,10\n");
    Probe probe = new Locator(curve.mesh().orElseThrow()).locate(new double[] {1.5}).orElseThrow();
    assertEquals(25, probe.interpolate(curve.fields().get(0).values()), 1e-12);
  }
}
