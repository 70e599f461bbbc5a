package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.quantifield.mesh.internal.Measures;

class ComponentLabelsTest {
  @TempDir Path folder;

  private double select(String name, String content, String component) throws IOException {
    Setting keys =
        Setting.parse("{field: S, component: " + component + "}", folder.resolve("s.yaml"));
    return FieldSelection.parse(keys)
        .read(Files.writeString(folder.resolve(name), content), "out")
        .fields()
        .get(0)
        .values()[0];
  }

  /** One entry with these labels and values, in each format that can name components. */
  private static Map<String, String> files(String labels, String values) {
    List<String> names = List.of(labels.split(";"));
    String attributes =
        "Name='S' NumberOfComponents='"
            + names.size()
            + "'"
            + IntStream.range(0, names.size())
                .mapToObj(i -> " ComponentName" + i + "='" + names.get(i) + "'")
                .collect(Collectors.joining());
    Map<String, String> files = new HashMap<>();
    files.put(
        "a.vtu",
        """
        <VTKFile type='UnstructuredGrid'><UnstructuredGrid><Piece NumberOfPoints='1' NumberOfCells='0'>
        <Points><DataArray type='Float64' NumberOfComponents='3'>0 0 0</DataArray></Points>
        <PointData><DataArray type='Float64' %s>%s</DataArray></PointData></Piece></UnstructuredGrid></VTKFile>
        """
            .formatted(attributes, values));
    files.put(
        "a.vtk",
        "# vtk DataFile Version 5.1\nt\nASCII\nDATASET POLYDATA\nPOINTS 1 double\n0 0 0\nPOINT_DATA 1\nFIELD f 1\nS %d 1 double\n%s\nMETADATA\nCOMPONENT_NAMES\n%s\n\n"
            .formatted(names.size(), values, String.join("\n", names).replace(" ", "%20")));
    if (names.size() <= 6 && names.stream().allMatch(name -> name.length() <= 8)) {
      files.put(
          "a.frd",
          "    1C\n    2C%30d%38d\n -1         1%s\n -3\n  100C%30d%39d\n -4  S       %5d    1\n%s -1         1%s\n -3\n 9999\n"
              .formatted(
                  1,
                  1,
                  " 0.00000E+00".repeat(3),
                  1,
                  1,
                  names.size(),
                  names.stream()
                      .map(" -5  %-8s    1    1    0    0\n"::formatted)
                      .collect(Collectors.joining()),
                  Arrays.stream(values.split(" "))
                      .map("%12s"::formatted)
                      .collect(Collectors.joining())));
    }
    return files;
  }

  /** Each value spells its row and column, so 12 is xy. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "XX;YY;ZZ;YZ;XZ;XY|11 22 33 23 13 12",
        "S11;S22;S33;S12;S13;S23|11 22 33 12 13 23",
        "SXX;SYY;SZZ;SXY;SYZ;SZX|11 22 33 12 23 13",
        "SIXX;SIXY;SIXZ;SIYY;SIYZ;SIZZ|11 12 13 22 23 33",
        "sigma_xx;sigma_yy;sigma_zz;tau_yz;tau_zx;tau_xy|11 22 33 23 13 12",
        "SX;SY;SZ;SYZ;SXZ;SXY|11 22 33 23 13 12",
        "00;11;22;12;02;01|11 22 33 23 13 12",
        "s(1,1);s(2,2);s(3,3);s(2,3);s(1,3);s(1,2)|11 22 33 23 13 12",
        "xx [MPa];yy [MPa];zz [MPa];yz [MPa];xz [MPa];xy [MPa]|11 22 33 23 13 12",
        "xx stress;yy stress;zz stress;yz stress;xz stress;xy stress|11 22 33 23 13 12",
        "xx;yx;zx;xy;yy;zy;xz;yz;zz|11 12 13 12 22 23 13 23 33",
        "0;1;2;3;4;5|11 22 33 12 23 13"
      })
  void tensorsFollowTheirLabels(String labels, String values) throws IOException {
    double mises =
        Math.sqrt((11 * 11 + 11 * 11 + 22 * 22) / 2.0 + 3 * (12 * 12 + 13 * 13 + 23 * 23));
    for (Map.Entry<String, String> file : files(labels, values).entrySet()) {
      Map<String, Double> expected =
          Map.of("xy", 12.0, "YX", 12.0, "xz", 13.0, "yz", 23.0, "zz", 33.0, "mises", mises);
      for (String component : expected.keySet()) {
        assertEquals(
            expected.get(component),
            select(file.getKey(), file.getValue(), component),
            1e-13,
            file.getKey() + " " + component);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Z;X;Y|3 1 2|x|1",
        "x-velocity;z-velocity|1 3|z|3",
        "FLUX;FLUY;FLUZ|3 4 12|magnitude|13",
        "r;theta;z|3 4 12|magnitude|13",
        "S11;S22;S33;S12|2 0 0 2|mises|4",
        "RR;ZZ;TT;RZ|2 0 0 2|mises|4",
        "S11;S22;S12|1 2 3|xy|3",
        "S11;S22;S12|1 2 3|12|3",
        "MAG1;MAG2;MAG3;PHA1;PHA2;PHA3|3 4 12 170 -90 45|magnitude|13",
        "MAG1;MAG2;MAG3;PHA1;PHA2;PHA3|3 4 12 170 -90 45|mag3|12",
        "COPEN;CSLIP1;CSLIP2;CPRESS;CSHEAR1;CSHEAR2|1 2 3 4 5 6|CPRESS|4",
        "COPEN;CSLIP1;CSLIP2;CPRESS;CSHEAR1;CSHEAR2|1 2 3 4 5 6|4|5",
        "Im;Re|1 0|phase|90"
      })
  void namesPickAndCombine(String labels, String values, String component, double expected)
      throws IOException {
    for (Map.Entry<String, String> file : files(labels, values).entrySet()) {
      assertEquals(expected, select(file.getKey(), file.getValue(), component), 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "COPEN;CSLIP1;CSLIP2;CPRESS;CSHEAR1;CSHEAR2|magnitude mises xx z",
        "MAG1;MAG2;MAG3;PHA1;PHA2;PHA3|mises xx z",
        "DX;DY;DZ;DRX;DRY;DRZ|magnitude mises xx",
        "S1;S2;S3;S4;S5;S6|mises xy",
        "SDV1;SDV2;SDV3|magnitude x",
        "S11;S22;S12|mises y zz",
        "p;T;rho|magnitude x"
      })
  void whatTheNamesDoNotShowIsRefused(String labels, String components) {
    String[] names = labels.split(";");
    files(labels, "1 ".repeat(names.length).strip())
        .forEach(
            (name, content) -> {
              for (String component : components.split(" ")) {
                String message =
                    assertThrows(InputException.class, () -> select(name, content, component))
                        .getMessage();
                assertTrue(
                    message.startsWith(folder.resolve("s.yaml").toString())
                        && message.contains(names[1]),
                    message);
              }
            });
  }

  @Test
  void parallelFileNamesTheComponentsOfItsPieces() throws IOException {
    Files.writeString(
        folder.resolve("0.vtu"),
        files("0;1", "5 7").get("a.vtu").replaceAll("ComponentName\\S+?'.'", ""));
    assertEquals(
        7,
        select(
            "a.pvtu",
            "<VTKFile type='PUnstructuredGrid'><PPointData><PDataArray Name='S' NumberOfComponents='2' ComponentName0='y' ComponentName1='x'/></PPointData><Piece Source='0.vtu'/></VTKFile>",
            "x"));
  }

  @Test
  void columnsOfTablesAreComponents() throws IOException {
    assertEquals(
        4, select("a.csv", "S12 [MPa],S11 [MPa],S22 [MPa],S33 [MPa]\n2,2,0,0\n", "mises"), 1e-14);
    assertEquals(13, select("a.csv", "S:0,S:1,S:2,T\n3,4,12,1\n", "magnitude"), 1e-14);
    assertEquals(3, select("a.csv", "S:2,S:0,S:1\n12,3,4\n", "0"));
    assertEquals(4, select("a.csv", "S.S12,S.S11,S.S22,S.S33\n2,2,0,0\n", "mises"), 1e-14);
    assertEquals(4, select("a.csv", "Srz,Srr,Sphiphi,Szz\n2,2,0,0\n", "mises"), 1e-14);
    assertEquals(13, select("a.csv", "S_r,S_theta,S_z\n3,4,12\n", "magnitude"), 1e-14);
  }

  /**
   * CalculiX announces one element and writes three, whose volumes are 100 times their thickness.
   */
  @ParameterizedTest
  @ValueSource(strings = {"FILE", "OUTPUT"})
  void compositeShellHasOneBrickForEachLayer(String output) throws Exception {
    Files.writeString(
        folder.resolve("p.inp"),
        String.join(
            "\n",
            "*NODE",
            "1,0,0,0",
            "2,10,0,0",
            "3,10,10,0",
            "4,0,10,0",
            "5,5,0,0",
            "6,10,5,0",
            "7,5,10,0",
            "8,0,5,0",
            "*ELEMENT,TYPE=S8R,ELSET=P",
            "1,1,2,3,4,5,6,7,8",
            "*MATERIAL,NAME=M",
            "*ELASTIC",
            "7000,0.3",
            "*SHELL SECTION,ELSET=P,COMPOSITE",
            "0.2,,M",
            "0.6,,M",
            "0.2,,M",
            "*BOUNDARY",
            "1,1,6",
            "4,1,6",
            "8,1,6",
            "*STEP",
            "*STATIC",
            "*CLOAD",
            "6,3,1",
            "*NODE " + output,
            "U",
            "*END STEP\n"));
    Tools.run(folder, "ccx", "-i", "p");
    Dataset read = ResultFiles.read(folder.resolve("p.frd"));
    assertArrayEquals(
        new double[] {20, 60, 20}, Measures.cellVolumes(read.mesh().orElseThrow()), 1e-9);
    assertEquals(60, read.field("DISP").orElseThrow().size());
  }
}
