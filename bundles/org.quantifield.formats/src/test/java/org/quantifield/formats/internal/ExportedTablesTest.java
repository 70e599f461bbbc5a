package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Probe;

/** Tables as spreadsheets, COMSOL and Ansys Workbench export them. A tilde ends a line. */
class ExportedTablesTest {
  private static final String COMSOL =
      "% Model: a.mph~% Version: COMSOL 6.0.0.405~% Length unit: m~";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
  }

  private double[] column(String text, String name) throws IOException {
    return Table.read(file(text)).find(name).orElseThrow().measurements();
  }

  private Dataset select(String text, String keys) throws IOException {
    return FieldSelection.parse(Setting.parse("{" + keys + "}", folder.resolve("s.yaml")))
        .read(file(text), "out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,v~S1,1~S2,2~S3,6~,~Mean,3~Std dev,2.6",
        "id,v~S1,1~S2,2~S3,6~TOTAL:,9",
        "id;v~1;1~2;2~3;6~Mittelwert;3,0~Std.-Abw.;2,6",
        "id,v~S1,1~S2,2~S3,6~Min,1~Max,6",
        "id,v~S1,1~S2,2~S3,6~Average (n=3),3",
        "id,v~S1,1~S2,2~S3,6~count,3~mean,3~std,2.6~min,1~25%,1.5~max,6",
        "id,v~S1,1~S2,2~S3,6~~Mean,3~Cpk,1.3~Measured in May",
        "id,v~S1,1~S2,2~Subtotal,3~S3,6~Grand total,9",
        "id v~1 1~2 2~3 6~Standard deviation 2.6",
        "v,~1,~2,~6,~3,<- mean",
        "v~1~2~6~Mean~3",
        "id,v~S1,1~S2,2~S3,6~~Nominal,3~Std dev,2.6",
        "v~1~2~6~Mean = 3",
        "id,v~S1,1~S2,2~S3,6~,3~,2.6",
        "id,v~1,1~2,2~3,6~,9",
        "v~1~2~6~~3",
        "v~1~2~6~3~2.6458~1~6",
        "id,v~S1,1~S2,2~S3,6~Mean strength,3~Scatter,2.16~Cpk,1.3",
        "id;v~1;1~2;2~3;6~Keskiarvo;3,0~Keskihajonta;2,65",
        "id;v~a;1~b;2~c;6~\u5e73\u5747;3",
        "id,v~S1,1~S2,2~S3,6~Mean,3~,2.6"
      })
  void statisticsAreNoData(String text) throws IOException {
    assertArrayEquals(new double[] {1, 2, 6}, column(text, "v"));
    assertEquals("summary-rows", Table.read(file(text)).findings().get(0).id());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,v~nominal,1~min,2~max,6",
        "id,v~mean,1~total,2~total,6",
        "id,v~S1,1~mean,2~S2,6",
        "id,v~min,1~mean,2~max,6",
        "id,v~a,1~b,2~Max load case,6"
      })
  void runsMayHaveSuchNames(String text) throws IOException {
    assertArrayEquals(new double[] {1, 2, 6}, column(text, "v"));
    assertEquals(List.of(), Table.read(file(text)).findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v~351.2~362.9~355.1~360.3~357.375|4",
        "v~351.2~362.9~355.1~360.3~1429.5|4",
        "v;w~351,2;1~362,9;2~355,1;4~360,3;4~357,4;2,75~5,2;1,5|4",
        "v~351.2~362.9~355.1~360.6~357.4|5",
        "a,b,v~1,10,11~2,10,12~1,20,21~2,20,22~1.5,15,16.5|5",
        "a,v~0.12,1.2~0.125,1.25~0.12,1.2~0.125,1.25~0.1225,1.225|5",
        "v~100~200~300~400~1000|5",
        "v~1~2~3~2~1|5",
        "id,v~a,7~a,7~a,7~~b,7|4",
        "w,v~1,4~5,5~2,6~,5|4"
      })
  void lastRowIsDataUnlessItsNumbersAreBeyondChance(String text, int count) throws IOException {
    assertEquals(count, column(text, "v").length);
  }

  @Test
  void bareVectorMayEndInItsSum() throws IOException {
    assertEquals(5, Table.read(file("351.2~362.9~355.1~360.3~1429.5")).rowCount());
  }

  @Test
  void randomMeasurementsKeepTheirLastRows() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int count = 4 + random.nextInt(12);
      String format = "%." + trial % 3 + "f";
      String text =
          IntStream.range(0, count)
              .mapToObj(i -> String.format(Locale.ROOT, format, 20 + 3 * random.nextGaussian()))
              .collect(Collectors.joining("~", "v~", ""));
      assertEquals(count, column(text, "v").length, text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,v~1,5~2,7~3,~4,",
        "a,v~1,5~2,7~3~4~5",
        "v;a~5;1~7;2~;3~;4~;5",
        "a\tv~1\t5~2\t7~3\t"
      })
  void columnsOfMeasurementsEndWhereTheyEnd(String text) throws IOException {
    assertArrayEquals(new double[] {5, 7}, column(text, "v"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "% x,T (K) @ t=1, k=2,p (Pa) @ t=1, k=2,p (Pa) @ t=2, k=2~0,1,5,1~1,1,7,1|p (Pa) @ t=1",
        "x,T (K) @ t=1, k=2,p (Pa) @ t=1, k=2~0,1,5~1,1,7|p",
        "% x,at2(0,1,T) (K),p (Pa)~0,1,5~1,1,7|p",
        "% t (s),Temperature (K), Point: (0, 1),Intensity, x component (W)~0,1,5~1,1,7|Intensity, x component",
        COMSOL + "% th (mm)     F (N)     von Mises stress (MPa)~1 2 5~3 4 7|von Mises stress",
        COMSOL + "% x     p (Pa) @ f=1, k=0 p (Pa) @ f=2, k=0~1 2 5~3 4 7|p @ f=2",
        COMSOL + "% th (mm)  Total reaction force (N) Total mass (kg)~1 2 5~3 4 7|total mass",
        COMSOL + "% x    T (K) @ h=1 mm, F=2 N p (Pa) @ h=1 mm, F=2 N~1 2 5~3 4 7|p",
        COMSOL + "% x  y  T (K) @ t=0~1 2 5~3 4 7|T",
        "# ,P1 - t [mm],P5 - Mass, total [kg]~Name,P1,P5~DP 0,1,5~DP 1,2,7|Mass, total",
        "# ,P1 - t [mm],P5 - Mass [kg]~Name,P1,P5~DP 0,1,5~Name,P5,P1~DP 1,7,2|P5",
        "Name,P1 - t,P5 - Mass~Units,mm,kg~DP 0,1,5~DP 1,2,7|mass",
        "Node Number\tX Location (mm)\tStress (MPa)~1\t0,\t5,~2\t0,5\t7,e+000|Stress",
        "a,\tv,\tw~1,\t5,\t3~2,\t7,\t4|v",
        "# a,v~[mm],[N]~1,5~2,7|v",
        COMSOL + "% a,v~% -,-~1,5~2,7|v",
        "# a v~1 5~# v a~7 2|v"
      })
  void exportedNamesFindTheirColumn(String text, String name) throws IOException {
    assertArrayEquals(new double[] {5, 7}, column(text, name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,c,d~1,2,3~4,5,6",
        "% a,b,c,d~1,2,3~4,5,6",
        "a;b;c~1;2~3;4",
        COMSOL + "% a b c d e~1 2 3~4 5 6"
      })
  void headerIsNeverCut(String text) {
    String message = assertThrows(InputException.class, () -> Table.read(file(text))).getMessage();
    assertTrue(message.contains("the header has"), message);
  }

  @Test
  void firstRunWithoutResultIsNoHeader() throws IOException {
    Table table = Table.read(file("id,v~S1,n/a~S2,2~S3,6"));
    assertEquals(3, table.find("v").orElseThrow().size());
  }

  @Test
  void coordinateWithUnitsIsRefused() {
    assertEquals(
        2,
        assertThrows(InputException.class, () -> select("x,y,z,T~0 mm,0,0,1~1 mm,1,0,2", ""))
            .origin()
            .line());
  }

  @ParameterizedTest
  @ValueSource(strings = {"300 K", "3<45deg", "FAIL"})
  void coordinateNeverStandsInForAnUnreadableResult(String cell) {
    String text = "x,y,z,T~0,0,0,@~1,0,1,@~0,1,2,@".replace("@", cell);
    String message = assertThrows(InputException.class, () -> select(text, "")).getMessage();
    assertTrue(message.contains("'T'"), message);
  }

  @Test
  void singleRowHasNoCoordinates() throws IOException {
    assertArrayEquals(
        new double[] {2}, select("x,y,took~1,2,3 s", "field: y").fields().get(0).values());
  }

  @Test
  void secondAngleIsACoordinateWhereThePointsNeedIt() throws IOException {
    String sphere = "r,theta,phi,T~1,0,0,0~2,0,0,1~1,1,0,2~1,0,1,3";
    assertEquals(1, select(sphere, "").mesh().orElseThrow().coordinate(3, 2));
    String disc = "r,theta,phi,T~1,0,5,0~2,0,6,1~1,1,7,2";
    assertEquals(0, select(disc, "field: phi").mesh().orElseThrow().coordinate(2, 2));
  }

  @Test
  void nameThatFitsSeveralFieldsIsRefused() {
    String message =
        assertThrows(
                InputException.class, () -> select("x,p @ t=1,p @ t=2~0,1,2~1,3,4", "field: p"))
            .getMessage();
    assertTrue(message.contains("'p @ t=2'"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3-4i",
        "3.0E0-4.0E0i",
        "(3-4j)",
        "3 - 4im",
        "3-4*I",
        "\"(3.0,-4.0)\"",
        "\"3,0-4,0i\"",
        "30e-1-40e-1i"
      })
  void complexColumnsGiveTheirParts(String cell) throws IOException {
    String text = "% x,y,z,p (Pa)~0,0,0," + cell + "~1,0,1,-2~1,1,0,2i";
    assertArrayEquals(new double[] {5, 2, 2}, select(text, "").fields().get(0).values());
    assertArrayEquals(
        new double[] {3, -2, 0}, select(text, "component: real").fields().get(0).values());
    assertEquals(-4, select(text, "component: imag").fields().get(0).values()[0]);
    assertEquals(90, select(text, "component: phase").fields().get(0).values()[2]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y",
        "x,z",
        "y,z",
        "r,z",
        "R [m],Z [m]",
        "r,theta",
        "theta,z",
        "x,r",
        "x_mm,y_mm",
        "x/m,y / m",
        "x in mm,z in mm",
        "Y Location (mm),Z Location (mm)"
      })
  void anyPairOfCoordinatesIsInterpolated(String pair) throws IOException {
    Dataset read = select(pair + ",T~0,0,0~1,0,1~0,2,20~1,2,21", "");
    Probe probe =
        new Locator(read.mesh().orElseThrow()).locate(new double[] {0.25, 1.5}).orElseThrow();
    assertEquals(15.25, probe.interpolate(read.fields().get(0).values()), 1e-12);
  }

  @Test
  void resultsThatAreNamedLikeCoordinatesStayResults() throws IOException {
    assertEquals(1, select("x,z,T~0,0,0~1,1,1~2,4,2", "field: z").mesh().orElseThrow().dimension());
    assertTrue(select("time,y,z,F~0,0,0,1~1,1,1,1~2,0,4,1", "field: z").mesh().isEmpty());
  }
}
