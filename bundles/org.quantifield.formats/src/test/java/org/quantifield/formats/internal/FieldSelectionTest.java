package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.formats.FileContent;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

class FieldSelectionTest {
  private static final Path FILE = Path.of("r.vtu");
  private static final Mesh POINT =
      new Mesh(
          new double[3], new CellType[] {CellType.VERTEX}, new int[] {0, 1}, new int[1], Map.of());
  private static final Dataset CONTENT =
      Dataset.on(
          POINT,
          new Field("p", Location.CELL, new double[] {9}),
          new Field("p", Location.NODE, new double[] {1}),
          new Field("p", Location.NODE, new double[] {2}),
          new Field("U", Location.NODE, 3, new double[] {3, -4, 12}),
          new Field("S", Location.NODE, 6, new double[] {12, 0, 0, 4, 0, 1}),
          new Field("G", Location.NODE, 9, new double[] {12, 4, 0, 4, 0, 0, 2, 0, 0}));

  private static double select(String keys) {
    Setting output = Setting.parse("{" + keys + "}", Path.of("s.yaml"));
    return FieldSelection.parse(output)
        .select(FileContent.of(CONTENT), FILE, "p")
        .fields()
        .get(0)
        .values()[0];
  }

  /** The von Mises stress of both tensors is sqrt(12² + 3 (4² + 1²)) = sqrt(195). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|2",
        "field: P, step: first|1",
        "step: 2|2",
        "location: cell|9",
        "field: U, component: Y|-4",
        "field: U, component: 2|12",
        "field: U, component: magnitude|13",
        "field: S, component: zx|1",
        "field: G, component: zx|2",
        "field: S, component: mises|13.96424004376894",
        "field: G, component: mises|13.96424004376894"
      })
  void picksOneNumber(String keys, double expected) {
    assertEquals(expected, select(keys), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "field: Uu|The nearest is 'U'",
        "field: U|x, y, z, magnitude",
        "field: U, component: mises|3 components",
        "field: S, component: x|xx, yy",
        "step: 3|from 1 to 2",
        "field: U, location: cell|a node field",
        "format: vtx|The nearest is",
        "feild: U|unknown key"
      })
  void namesWhatIsWrong(String keys, String hint) {
    String message = assertThrows(InputException.class, () -> select(keys)).getMessage();
    assertTrue(message.startsWith("s.yaml:1: ") && message.contains(hint), message);
  }
}
