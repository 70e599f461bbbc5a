package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.frd.FrdFormat;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.History;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Annex;

/** Times, load steps and kinds from every format, on fields that are linear in time. */
class StepsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    return Files.writeString(folder.resolve(name), text);
  }

  /** A line from x = from, on which u = x + 10 t. */
  private void grid(String name, double time, boolean timed, double from) {
    Mesh line =
        new Mesh(
            new double[] {from, 0, 0, from + 1, 0, 0},
            new CellType[] {CellType.LINE},
            new int[] {0, 2},
            new int[] {0, 1},
            Map.of());
    Field u = new Field("u", Location.NODE, new double[] {from + 10 * time, from + 1 + 10 * time});
    VtuWriter.write(
        folder.resolve(name),
        line,
        timed ? List.of(u, Field.scalar("TimeValue", time)) : List.of(u));
  }

  private Dataset select(String file, String keys) {
    FieldSelection selection =
        FieldSelection.parse(Setting.parse("{" + keys + "}", folder.resolve("s.yaml")));
    ResultSource source =
        ResultSource.isPattern(folder, file)
            ? ResultSource.matching(folder, file)
            : ResultSource.of(folder.resolve(file));
    return selection.select(selection.content(source, "u", new HashMap<>()), source.path(), "u");
  }

  private void assertValues(String file, String keys, double... expected) {
    assertArrayEquals(
        expected, select(file, keys).fields().get(0).values(), 1e-12, file + " " + keys);
  }

  private void assertRefused(
      Class<? extends RuntimeException> kind, String file, String keys, String words) {
    String message = String.valueOf(assertThrows(kind, () -> select(file, keys)).getMessage());
    assertTrue(message.contains(words), message);
  }

  /** The same steps in every format. Returns the names by which they are found. */
  private List<String> everyFormat(double... times) throws IOException {
    StringBuilder pvd = new StringBuilder("<VTKFile type=\"Collection\"><Collection>\n");
    StringJoiner series =
        new StringJoiner(",\n\t", "{\"file-series-version\": \"1.0\", \"files\": [\n\t", "]}");
    StringBuilder msh =
        new StringBuilder(
            "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n2\n1 0 0 0\n2 1 0 0\n$EndNodes\n$Elements\n1\n1 1 0 1 2\n$EndElements\n");
    StringBuilder points = new StringBuilder("t,x,u\n");
    StringBuilder nodes = new StringBuilder("node;Time [s];u\n");
    for (int k = 0; k < times.length; k++) {
      double t = times[k];
      grid("plain/" + t + "/u.vtu", t, false, 0);
      grid("timed_" + 5 * k + ".vtu", t, true, 0);
      pvd.append("<DataSet timestep=\"%s\" file=\"plain/%s/u.vtu\"/>\n".formatted(t, t).repeat(2));
      series.add("{\"name\": \"plain/%s/u.vtu\", \"time\": %s}".formatted(t, t));
      msh.append(
          "$NodeData\n1\n\"u\"\n1\n%s\n3\n%s\n1\n2\n1 %s\n2 %s\n$EndNodeData\n"
              .formatted(t, k, 10 * t, 1 + 10 * t));
      List<String> rows = List.of(t + ",0," + 10 * t + "\n", t + ",1," + (1 + 10 * t) + "\n");
      points.append(rows.get(k % 2)).append(rows.get(1 - k % 2));
      nodes.append("8;%s;%s\n3;%s;%s\n".formatted(t, 1 + 10 * t, t, 10 * t));
    }
    write("u.pvd", pvd + "</Collection></VTKFile>");
    write("u.vtu.series", series.toString());
    write("u.msh", msh.toString());
    write("points.csv", points.toString());
    write("nodes.csv", nodes.toString());
    return List.of(
        "u.pvd",
        "u.vtu.series",
        "u.msh",
        "points.csv",
        "nodes.csv",
        "timed_*.vtu",
        "plain/*/u.vtu");
  }

  @Test
  void everyFormatGivesAnyTimeThatItCoversAndNoOther() throws IOException {
    Random random = new Random(17);
    for (String file : everyFormat(0.5, 2, 2.25, 10)) {
      for (double time :
          DoubleStream.concat(DoubleStream.of(0.5, 2, 10), random.doubles(5, 0.5, 10)).toArray()) {
        assertValues(file, "time: " + time, 10 * time, 1 + 10 * time);
      }
      assertValues(file, "", 100, 101);
      assertValues(file, "time: last", 100, 101);
      assertValues(file, "step: 2", 20, 21);
      assertValues(file, "time: [3, 1]", 10, 11, 30, 31);
      assertValues(file, "time: {from: 0, to: 10, count: 3}", 50, 51, 100, 101);
      assertArrayEquals(
          new double[] {0.5, 2, 2.25, 10},
          History.in(select(file, "time: all"), "u").orElseThrow().times(),
          file);
      assertEquals(
          10, select(file, "").field(Annex.STEP_TIME.of("u")).orElseThrow().values()[0], file);
      assertRefused(MissingTimeException.class, file, "time: 10.01", "ends at time 10,");
      assertRefused(MissingTimeException.class, file, "time: 0.4", "begins at time 0.5,");
      assertRefused(InputException.class, file, "loadStep: 1", "names no load steps");
      assertRefused(InputException.class, file, "field: v, time: 1", "has no field 'v'");
    }
  }

  @Test
  void aSeriesReadsOnlyTheStepsThatAreNeeded() throws IOException {
    everyFormat(1, 2, 3, 4);
    write("plain/1.0/u.vtu", "damaged");
    assertValues("u.pvd", "time: 2.5", 25, 26);
    assertValues("u.pvd", "", 40, 41);
    assertRefused(InputException.class, "u.pvd", "time: 1.5", "u.vtu");
  }

  @Test
  void thePartsOfACollectionMakeOneMeshAndNoSeriesListsItself() throws IOException {
    grid("a.vtu", 1, false, 0);
    grid("b.vtu", 1, false, 5);
    String form =
        "<VTKFile type='Collection'><Collection><DataSet timestep='1' part='0' file='%s'/>%s</Collection></VTKFile>";
    write("parts.pvd", form.formatted("a.vtu", "<DataSet timestep='1' part='1' file='b.vtu'/>"));
    assertValues("parts.pvd", "time: 1", 10, 11, 15, 16);
    write("loop.pvd", form.formatted("loop.pvd", ""));
    assertRefused(InputException.class, "loop.pvd", "", "itself a series");
    assertRefused(InputException.class, "a.vtu", "time: 1", "gives no times");
  }

  /** The headers are those that CalculiX 2.20 writes. */
  private static String block(int loadStep, double value, int kind, double u) {
    return String.format(
        Locale.ROOT,
        """
            1PSTEP%26d%12d%12d
          100CL  101%12.5E%12d%22d%5d%12d
         -4  U           1    1
         -5  U           1    1    0    0
         -1         1%12.5E
         -3
        """,
        1,
        1,
        loadStep,
        value,
        1,
        kind,
        1,
        1,
        u);
  }

  @Test
  void calculixTellsLoadStepsFromModes() throws IOException {
    String states =
        "    1C\n    2C%30d%38d\n -1         1 0.00000E+00 0.00000E+00 0.00000E+00\n -3\n"
                .formatted(1, 1)
            + block(1, 0.25, 0, 1)
            + block(1, 1, 0, 4)
            + block(2, 2, 1, 6);
    write("a.frd", states + block(3, 505, 2, 300) + block(1, 2274, 4, 1) + " 9999\n");
    FileContent content = new FrdFormat().readContent(folder.resolve("a.frd"));
    assertEquals(
        List.of(
            new Step(Step.Kind.STATIC, 2, 2),
            new Step(Step.Kind.MODE, 505, 3),
            new Step(Step.Kind.BUCKLING, 2274, 0)),
        content.dataset().fields().stream()
            .skip(2)
            .map(field -> content.step(field).orElseThrow())
            .toList());
    assertValues("a.frd", "loadStep: 1", 4);
    assertValues("a.frd", "time: 1.5", 5);
    assertValues("a.frd", "time: last", 6);
    assertTrue(select("a.frd", "").field(Annex.MODE_SHAPE.of("u")).isPresent());
    assertEquals(1, select("a.frd", "step: 4").fields().size());
    assertRefused(InputException.class, "a.frd", "loadStep: 3", "no state");
    assertRefused(InputException.class, "a.frd", "loadStep: 1, time: 1", "just one of");
    assertRefused(MissingTimeException.class, "a.frd", "loadStep: 4", "ends in load step 3");
  }

  @Test
  void theStepTimesOfAnAbaqusReportAddUp() throws IOException {
    StringBuilder report = new StringBuilder("Step,Frame,Node Label,X,Y,u\n");
    for (double[] frame : new double[][] {{1, 0.5, 5}, {1, 1, 10}, {2, 0, 10}, {2, 3, 40}}) {
      for (int node = 0; node < 2; node++) {
        report.append(
            "Step-%d,Increment 1: Step Time = %s,%d,%s,0,%s\n"
                .formatted((int) frame[0], frame[1], node + 1, node * frame[2], frame[2] + node));
      }
    }
    write("report.csv", report.toString());
    assertValues("report.csv", "loadStep: 1", 10, 11);
    assertValues("report.csv", "time: 2.5", 25, 26);
    assertValues("report.csv", "step: last", 40, 41);
  }

  @Test
  void aColumnThatOnlyLooksLikeTimeMakesNoSteps() throws IOException {
    for (String name : List.of("t", "time", "step")) {
      write("shell.csv", "x,y," + name + ",u\n0,0,1,5\n1,0,1,6\n0,1,2,7\n1,1,2,8\n");
      assertValues("shell.csv", "", 5, 6, 7, 8);
    }
  }

  @Test
  void aTableCutInsideItsLastStepEndsBeforeIt() throws IOException {
    write("cut.csv", "time,x,u\n1,0,1\n1,1,2\n2,0,3\n2,1,4\n3,0,5\n");
    assertRefused(MissingTimeException.class, "cut.csv", "time: 3", "ends at time 2");
    write("gap.csv", "time,x,u\n1,0,1\n1,1,2\n2,0,3\n3,0,5\n3,1,4\n");
    assertRefused(InputException.class, "gap.csv", "", "gap.csv:4");
    write("blank.csv", "time,x,u\n1,0,1\n,1,2\n2,0,3\n2,1,4\n");
    assertRefused(InputException.class, "blank.csv", "", "blank.csv:3");
  }

  @Test
  void aRestartReplacesTheRowsThatItRepeats() throws IOException {
    write("log.csv", "time,u\n0,0\n1,10\n2,99\n3,99\n2,20\n3,30\n4,40\n");
    assertValues("log.csv", "time: 2.5", 25);
    assertValues("log.csv", "", 0, 10, 20, 30, 40);
    write("part1.csv", "time,u\n0,0\n1,10\n2,99\n");
    write("part2.csv", "time,u\n1.5,15\n3,30\n");
    assertValues("part*.csv", "", 0, 10, 15, 30);
  }

  @Test
  void theValueBeforeAJumpIsKept() throws IOException {
    write("jump.csv", "t,u\n0,0\n1,10\n1,2\n2,3\n");
    assertValues("jump.csv", "", 0, 10, 2, 3);
    assertValues("jump.csv", "time: 1", 2);
  }
}
