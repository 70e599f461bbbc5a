package org.quantifield.recorded.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.formats.internal.VtuWriter;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Measures;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.Run;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.Simulator;

class RecordedTypeTest {
  private static final String COLUMNS = "parameters: [a, b], outputs: {s: {column: s}}";
  private static final String FILES = "outputs: {T: {fileColumn: file}}";

  private record At(double[] point, boolean isCancelled) implements Run {}

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  private RecordedSimulator create(String table, String keys, Parameter... declared)
      throws IOException {
    write("runs.csv", table);
    Setting settings = Setting.parse("{table: runs.csv, " + keys + "}", folder.resolve("s.yaml"));
    return (RecordedSimulator) new RecordedType().create(settings, List.of(declared));
  }

  private static Field result(Simulator simulator, double... point) throws SimulationException {
    return simulator.simulate(new At(point, false)).fields().get(0);
  }

  @Test
  void rangesAreTheTablesAndConstantColumnsAreLeftOut() throws Exception {
    RecordedSimulator runs = create("a,b,s~1,5,10~-0.0,5,20~3,5,30", COLUMNS);
    assertEquals(1, runs.parameters().size());
    assertEquals(0, runs.parameters().get(0).min(), 0);
    assertEquals(3, runs.parameters().get(0).max());
    assertEquals(List.of("'b' is 5 in every run, so it is left out."), runs.notices());
    assertArrayEquals(new double[] {20}, result(runs, 0).values());
    assertThrows(InputException.class, () -> result(runs, 2));
  }

  @Test
  void declaredParametersKeepTheirOrderAndRange() throws Exception {
    Parameter b = new Parameter("B", 0, 9);
    RecordedSimulator runs = create("a,b,s~1,5,10~2,6,20", COLUMNS, b);
    assertEquals(b, runs.parameters().get(0));
    assertArrayEquals(new double[] {20}, result(runs, 6, 2).values());
    assertTrue(runs.notices().get(0).contains("extrapolated"));
    assertNotEquals(runs.definition(), create("a,b,s~1,5,10~2,6,20", COLUMNS).definition());
  }

  @Test
  void equalRowsMergeAndRepeatsReplaceFailures() throws Exception {
    RecordedSimulator runs = create("a,b,s~1,5,10~2,6,FAIL~1.0,5,10~2,6,20~3,7,", COLUMNS);
    assertEquals(3, runs.points().size());
    assertTrue(runs.notices().get(0).contains("line 4 repeats line 2"));
    assertArrayEquals(new double[] {20}, result(runs, 2, 6).values());
    String reason = assertThrows(SimulationException.class, () -> result(runs, 3, 7)).getMessage();
    assertTrue(reason.endsWith("runs.csv:6 has no result: the column 's' is empty"), reason);
  }

  @Test
  void dakotaTablesNeedNoOtherKey() throws Exception {
    RecordedSimulator runs =
        create(
            "%eval_id interface  x1  x2 response_fn_1~ 1 NO_ID 1 2 1.5D+03~ 2 NO_ID 3 4 7~ 3 NO_ID 5 6",
            "outputs: ");
    assertEquals(List.of("x1", "x2"), runs.parameters().stream().map(Parameter::name).toList());
    assertArrayEquals(new double[] {1500}, result(runs, 1, 2).values());
    assertThrows(SimulationException.class, () -> result(runs, 5, 6));
  }

  @Test
  void tableWithoutHeaderIsNamedByTheStudy() throws Exception {
    assertArrayEquals(
        new double[] {20},
        result(create("1 5 10~2 6 20", "parameters: [a, b], outputs: {s: 3}"), 2, 6).values());
    assertArrayEquals(
        new double[] {20},
        result(create("1 5 10~2 6 20", "parameters: {b: 2}, outputs: {s: 3}"), 6).values());
  }

  @Test
  void severalColumnsMakeOneList() throws Exception {
    RecordedSimulator runs =
        create("a,T_1,T_2,U~1,2,3,4~5,6,7,8", "parameters: a, outputs: {T: {columns: [U, 't_*']}}");
    assertArrayEquals(new double[] {8, 6, 7}, result(runs, 5).values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2 3 4~5 6 7 8", "1,5~2,6~3,7~4,8.0", "r1;r2~1;5~2;6~3;7~4;8"})
  void matrixLiesOnTheMeshEitherWayRound(String matrix) throws Exception {
    write("u.txt", matrix);
    write("points.csv", "x,y~0,0~1,0~1,1~0,1");
    write("cells.txt", "1 2 3~1 3 4");
    RecordedSimulator runs =
        create(
            "a~1~2", "mesh: {points: points.csv, cells: cells.txt}, outputs: {u: {matrix: u.txt}}");
    assertEquals(Location.NODE, result(runs, 2).location());
    assertArrayEquals(new double[] {5, 6, 7, 8}, result(runs, 2).values());
    assertArrayEquals(new double[] {0.5, 0.5}, Measures.cellVolumes(runs.mesh().orElseThrow()));
  }

  @Test
  void rowsWithNodeNumbersAreComparedByThem() throws Exception {
    write("1.csv", "node,T~1,10~2,20");
    write("2.csv", "node,T~2,21~1,11");
    assertArrayEquals(
        new double[] {11, 21}, result(create("a,file~1,1.csv~2,.\\2.csv", FILES), 2).values());
  }

  @Test
  void matchingByIndexIsAskedForAndSaid() throws Exception {
    write("1.csv", "x,y,T~0,0,10~1,1,20");
    write("2.csv", "x,y,T~1,1,11~0,0,21");
    RecordedSimulator runs = create("a,file~1,1.csv~2,2.csv", FILES + ", match: index");
    assertEquals(runs.mesh(), runs.simulate(new At(new double[] {2}, false)).mesh());
    assertTrue(runs.notices().toString().contains("node for node"));
  }

  @Test
  void anEditToAnyFileChangesTheDefinition() throws Exception {
    Mesh point = new Mesh(new double[3], new CellType[0], new int[1], new int[0], Map.of());
    Set<String> definitions = new HashSet<>();
    write("all.pvtu", "<VTKFile type='PUnstructuredGrid'><Piece Source='p.vtu'/></VTKFile>");
    for (double value : new double[] {1, 2, 1}) {
      VtuWriter.write(
          folder.resolve("p.vtu"),
          point,
          List.of(new Field("T", Location.NODE, new double[] {value})));
      definitions.add(create("a,file~1,all.pvtu~2,all.pvtu", FILES).definition());
    }
    assertEquals(2, definitions.size());

    RecordedSimulator runs = create("a,file~1,all.pvtu~2,all.pvtu", FILES);
    VtuWriter.write(
        folder.resolve("p.vtu"),
        point,
        List.of(new Field("T", Location.NODE, new double[] {3}), Field.scalar("more", 1)));
    assertTrue(
        assertThrows(InputException.class, () -> result(runs, 1)).problem().contains("changed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a,b,c,s~1,5,0,10~2,6,0,20~1,5,1,11|"
            + COLUMNS
            + "|runs.csv:4: this row has the same parameters as line 2, but another 's'. If the difference is noise, add 'noise: true' to the simulator. Otherwise remove one of the two, or add the parameter that sets them apart (they differ in c)",
        "a,b,s~1,5,10~2,,20|" + COLUMNS + "|runs.csv:3: the column 'b' holds nothing",
        "a,b,s~1,5,10~2,6,*****|" + COLUMNS + "|runs.csv:3: the column 's' holds '*****'",
        "a,bb,s~1,5,10~2,6,20|" + COLUMNS + "|Choose from: a, bb, s",
        "a,b,s~1,5,~2,6,|" + COLUMNS + "|no row has all its results",
        "a,b,s~1,5,10|" + COLUMNS + "|no parameter varies",
        "a,b,s~1,5,10~2,6,20|outputs: {s: s}|List the columns that are parameters, from: a, b",
        "a,s~1,10~2,20|parameters: [a, s], outputs: {s: s}|used twice",
        "a,s~1,10~2,20|parameters: [a], outputs: {s: {colum: s}}|The nearest is 'column'",
        "a,s~1,10~2,20|parameters: [a]|outputs: this is missing",
        "7 1 10~8 2 20|parameters: [a], outputs: {s: 3}|no header",
        "a,file~1,runs.csv~2,gone.vtu|" + FILES + "|runs.csv:3: the file 'gone.vtu' does not exist",
        "a,b~1,5~2,6|outputs: {u: {matrix: runs.csv}}|runs: rows"
      })
  void faultsAreNamedBeforeAnyRun(String table, String keys, String expected) {
    String message = assertThrows(InputException.class, () -> create(table, keys)).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
