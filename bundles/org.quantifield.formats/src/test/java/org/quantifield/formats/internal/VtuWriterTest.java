package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

class VtuWriterTest {
  private static final String NAME = "q<0.5> & \"\u03c3\" 'x'";

  @TempDir Path folder;

  @Test
  void meshioAndVtkAndWeReadItBack() throws Exception {
    Mesh mesh =
        new Mesh(
            new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 2, 0.5, 0},
            new CellType[] {CellType.QUADRILATERAL, CellType.TRIANGLE},
            new int[] {0, 4, 7},
            new int[] {0, 1, 2, 3, 1, 4, 2},
            Map.of());
    double[] values = {0.1, Double.NaN, -1e-300, 1 / 3.0, 5};
    VtuWriter.write(
        folder.resolve("a.vtu"),
        mesh,
        List.of(
            new Field(NAME, Location.NODE, values),
            new Field("c", Location.CELL, new double[] {7, 8}),
            Field.scalar("total", 2.5)));

    Dataset read = ResultFiles.read(folder.resolve("a.vtu"));
    assertArrayEquals(values, read.field(NAME).orElseThrow().values());
    String printed =
        Tools.python(
            folder,
            """
            m = meshio.read('a.vtu')
            for name, v in m.point_data.items():
                print(name, v.tolist(), [c.tolist() for c in m.cell_data['c']], m.cells[1].data.tolist())
            r = vtkIOXML.vtkXMLUnstructuredGridReader()
            r.SetFileName('a.vtu')
            r.Update()
            g = r.GetOutput()
            a = g.GetPointData().GetArray(0)
            print(a.GetName(), vtk_to_numpy(a).tolist(), g.GetCellType(0), g.GetPoint(4),
                  g.GetFieldData().GetArray('total').GetValue(0))
            """);
    String field = NAME + " [0.1, nan, -1e-300, 0.3333333333333333, 5.0] ";
    assertEquals(field + "[[7.0], [8.0]] [[1, 4, 2]]\n" + field + "9 (2.0, 0.5, 0.0) 2.5", printed);
  }
}
