package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.InputException;

class RefusalTest {
  private static final String MSH = "$MeshFormat~2.2 0 8~$EndMeshFormat~$Nodes~";
  private static final String VTK = "# vtk DataFile Version 3.0~t~ASCII~DATASET ";

  @TempDir Path folder;

  private void assertRefused(String name, String content, String expected) throws IOException {
    Path file = Files.writeString(folder.resolve(name), content, StandardCharsets.ISO_8859_1);
    String message = assertThrows(InputException.class, () -> ResultFiles.read(file)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.msh|" + MSH + "2000000000~1 0 0 0|a.msh:5: the file announces 2,000,000,000 nodes",
        "a.msh|"
            + MSH
            + "2~1 0 0 0~1 1 0 0~$EndNodes|a.msh:7: there are two nodes with the number 1",
        "a.msh|" + MSH + "1~1 0 ***** 0~$EndNodes|a.msh:6: expected a number but found '*****'",
        "a.msh|" + MSH + "1~1 0 nan 0~$EndNodes|has the coordinate NaN",
        "a.msh|"
            + MSH
            + "1~1 0 0 0~$EndNodes~$Elements~1~1 1 0 1 9~$EndElements|a.msh:10: there is no node with the number 9",
        "a.msh|$MeshFormat~3 0 8~$EndMeshFormat|-format msh41",
        "a.msh|(0 \"Fluent\")|no Gmsh mesh",
        "a.vtk|"
            + VTK
            + "POLYDATA~POINTS 900000000 float~0 0 0|a.vtk:5: the file announces 2,700,000,000 values",
        "a.vtk|" + VTK + "STRUCTURED_POINTS~DIMENSIONS 500 500 500|125,000,000 grid points",
        "a.vtk|"
            + VTK
            + "UNSTRUCTURED_GRID~POINTS 1 float~0 0 0~CELLS 1 2~1 0~CELL_TYPES 1~42|polyhedron",
        "a.vtu|<!DOCTYPE a [<!ENTITY b 'c'><!ENTITY d '&b;&b;'>]><VTKFile type='&d;'/>|XML entities",
        "a.vtu|<!DOCTYPE a [<!ENTITY b SYSTEM 'a.vtu'>]><VTKFile>&b;</VTKFile>|XML entities",
        "a.pvtu|<VTKFile type='PUnstructuredGrid'><Piece Source='a.pvtu'/></VTKFile>|itself a list",
        "a.pvtu|<VTKFile type='PUnstructuredGrid'><Piece Source='b.vtu'/></VTKFile>|b.vtu: the file cannot be read",
        "a.frd|`    1C~`|without its closing 9999",
        "a.txt|Dear colleague~see below~|no numbers",
        "a.vtu|``|empty"
      })
  void faultsAreNamed(String name, String content, String expected) throws IOException {
    assertRefused(name, content.replace('~', '\n'), expected);
  }

  @Test
  void compressionBombsAreNotUnpacked() throws IOException {
    String zeros = "\0".repeat(1 << 22);
    assertRefused(
        "a.vtu", Sample.vtu(1, 0, "", Sample.zlib(zeros, 24)), "does not unpack to the size");
    assertRefused(
        "a.vtu", Sample.vtu(1, 0, "", Sample.zlib(zeros, 1 << 22)), "does not fit its 3 values");
    assertRefused(
        "a.vtu",
        Sample.vtu(50_000_000, 0, "", Sample.zlib(zeros, 1_200_000_000)),
        "over the limit");
  }

  @Test
  void arraysMustBePlainAndPresent() throws IOException {
    assertRefused("a.npy", Sample.npy("'|O'", "1,") + "pickled data", "plain real numbers");
    assertRefused("a.npy", Sample.npy("'<c16'", "1,") + "\0".repeat(16), "plain real numbers");
    assertRefused("a.npy", Sample.npy("'<f8'", "4294967296, 4294967296"), "bytes follow");
  }

  @Test
  void oversizedFilesAreNotOpened() throws IOException {
    for (String name : List.of("a.vtu", "a.csv")) {
      Path file = folder.resolve(name);
      try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
        sparse.setLength(1L << 31);
      }
      String problem = assertThrows(InputException.class, () -> ResultFiles.read(file)).problem();
      assertTrue(problem.contains("over the limit"), problem);
    }
  }
}
