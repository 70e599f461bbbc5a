package org.quantifield.formats.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/** A random strip of triangles with a node field, written by the letter of each specification. */
record Sample(double[] coordinates, int[] nodes, int[] tags, double[] values) {
  static final List<String> NAMES =
      List.of(
          "2.msh",
          "4.msh",
          "text.vtk",
          "binary.vtk",
          "written.vtu",
          "zlib.vtu",
          "a.frd",
          "a.npy",
          "a.csv");

  /** Numbers have five digits, which every format keeps. Tags have gaps and no order. */
  static Sample random(Random random) {
    int count = 3 + random.nextInt(12);
    return new Sample(
        random.ints(3 * count, -99_999, 99_999).mapToDouble(i -> i / 1e3).toArray(),
        IntStream.range(0, 3 * (count - 2)).map(i -> i / 3 + i % 3).toArray(),
        random.ints(1, 200).distinct().limit(count).toArray(),
        random.ints(count, -99_999, 99_999).mapToDouble(i -> i / 1e2).toArray());
  }

  int cells() {
    return nodes.length / 3;
  }

  Path write(Path file) throws IOException {
    String name = file.getFileName().toString();
    if (name.equals("written.vtu")) {
      Mesh mesh =
          new Mesh(
              coordinates,
              Collections.nCopies(cells(), CellType.TRIANGLE).toArray(CellType[]::new),
              IntStream.rangeClosed(0, cells()).map(cell -> 3 * cell).toArray(),
              nodes,
              Map.of());
      VtuWriter.write(file, mesh, List.of(new Field("T", Location.NODE, values)));
      return file;
    }
    String content =
        switch (name) {
          case "2.msh" -> gmshText();
          case "4.msh" -> gmshBinary();
          case "text.vtk" -> legacy(false);
          case "binary.vtk" -> legacy(true);
          case "zlib.vtu" -> appended();
          case "a.frd" -> frd();
          case "a.npy" -> npy("'>f8'", values.length + ",") + binary("d", values);
          default -> "x,y,z,T\n" + eachNode(n -> point(n, "%s,%s,%s,") + values[n] + "\n");
        };
    return Files.writeString(file, content, StandardCharsets.ISO_8859_1);
  }

  static String npy(String type, String shape) {
    String header = "{'descr': " + type + ", 'fortran_order': False, 'shape': (" + shape + "), }\n";
    return "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header;
  }

  /** Big-endian bytes as Latin-1 letters; the kinds (i, l or d) repeat as often as needed. */
  static String binary(String kinds, double... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * numbers.length);
    for (int i = 0; i < numbers.length; i++) {
      switch (kinds.charAt(i % kinds.length())) {
        case 'i' -> bytes.putInt((int) numbers[i]);
        case 'l' -> bytes.putLong((long) numbers[i]);
        default -> bytes.putDouble(numbers[i]);
      }
    }
    return new String(bytes.array(), 0, bytes.position(), StandardCharsets.ISO_8859_1);
  }

  /** One zlib block under a header that announces the given size. */
  static String zlib(String data, long announced) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(data.getBytes(StandardCharsets.ISO_8859_1));
    }
    return binary("l", 1, announced, 0, packed.size())
        + packed.toString(StandardCharsets.ISO_8859_1);
  }

  static String vtu(long points, int cells, String arrays, String data) {
    return """
        <VTKFile type="UnstructuredGrid" byte_order="BigEndian" header_type="UInt64"
         compressor="vtkZLibDataCompressor"><UnstructuredGrid>
        <Piece NumberOfPoints="%d" NumberOfCells="%d"><Points>
        <DataArray type="Float64" NumberOfComponents="3" format="appended" offset="0"/>
        </Points>%s</Piece></UnstructuredGrid>
        <AppendedData encoding="raw">_%s</AppendedData></VTKFile>
        """
        .formatted(points, cells, arrays, data);
  }

  private String appended() throws IOException {
    String points = zlib(binary("d", coordinates), 8L * coordinates.length);
    String arrays =
        """
        <Cells><DataArray type="Int32" Name="connectivity">%s</DataArray>
        <DataArray type="Int32" Name="offsets">%s</DataArray>
        <DataArray type="UInt8" Name="types">%s</DataArray></Cells>
        <PointData><DataArray type="Float64" Name="T" format="appended" offset="%d"/></PointData>
        """
            .formatted(
                eachCell(c -> c + " " + (c + 1) + " " + (c + 2) + " "),
                eachCell(c -> 3 * c + 3 + " "),
                "5 ".repeat(cells()),
                points.length());
    return vtu(
        values.length, cells(), arrays, points + zlib(binary("d", values), 8L * values.length));
  }

  private String gmshText() {
    return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n1\n2 7 \"a b\"\n$EndPhysicalNames\n"
        + ("$Nodes\n" + values.length + "\n" + eachNode(n -> tags[n] + point(n, " %s %s %s\n")))
        + ("$EndNodes\n$Elements\n" + cells() + "\n")
        + eachCell(c -> c + 1 + " 2 2 7 1" + corners(c, " %s %s %s\n"))
        + ("$EndElements\n" + view() + eachNode(n -> tags[n] + " " + values[n] + "\n"))
        + "$EndNodeData\n";
  }

  private String gmshBinary() {
    int count = values.length;
    return ("$MeshFormat\n4.1 1 8\n" + binary("i", 1) + "\n$EndMeshFormat\n$Entities\n")
        + binary("lllliddddddlil", 0, 0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 1, 7, 0)
        + ("\n$EndEntities\n$Nodes\n" + binary("lllliiil", 1, count, 1, 200, 2, 1, 0, count))
        + (eachNode(n -> binary("l", tags[n])) + binary("d", coordinates) + "\n$EndNodes\n")
        + ("$Elements\n" + binary("lllliiil", 1, cells(), 1, cells(), 2, 1, 2, cells()))
        + eachCell(c -> binary("l", c + 1, tags[c], tags[c + 1], tags[c + 2]))
        + ("\n$EndElements\n" + view() + eachNode(n -> binary("id", tags[n], values[n])))
        + "\n$EndNodeData\n";
  }

  private String view() {
    return "$NodeData\n1\n\"T\"\n1\n0\n3\n0\n1\n" + values.length + "\n";
  }

  private String legacy(boolean binary) {
    BiFunction<String, double[], String> array =
        (kind, numbers) ->
            binary
                ? binary(kind, numbers)
                : Arrays.stream(numbers)
                    .mapToObj(x -> Numbers.exact(x) + " ")
                    .collect(Collectors.joining());
    return ("# vtk DataFile Version 3.0\n\n" + (binary ? "BINARY" : "ASCII"))
        + ("\nDATASET UNSTRUCTURED_GRID\nPOINTS " + values.length + " double\n")
        + (array.apply("d", coordinates) + "\nCELLS " + cells() + " " + 4 * cells() + "\n")
        + eachCell(c -> array.apply("i", new double[] {3, c, c + 1, c + 2}))
        + ("\nCELL_TYPES " + cells() + "\n" + eachCell(c -> array.apply("i", new double[] {5})))
        + ("\nPOINT_DATA " + values.length + "\nSCALARS T double\nLOOKUP_TABLE default\n")
        + (array.apply("d", values) + "\n");
  }

  private String frd() {
    String header = "%-24s%12d%38d\n";
    return ("    1C\n" + format(header, "    2C", values.length, 1))
        + eachNode(n -> format(" -1%10d", tags[n]) + point(n, "%12.5E%12.5E%12.5E\n"))
        + (" -3\n" + format(header, "    3C", cells(), 1))
        + eachCell(c -> format(" -1%10d    7    0    1\n -2", c + 1) + corners(c, "%10d%10d%10d\n"))
        + (" -3\n" + format(header, "  100CL  101", values.length, 1))
        + " -4  T           1    1\n -5  T           1    1    0    0\n"
        + (eachNode(n -> format(" -1%10d%12.5E\n", tags[n], values[n])) + " -3\n 9999\n");
  }

  private String point(int node, String pattern) {
    return format(
        pattern, coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
  }

  private String corners(int cell, String pattern) {
    return format(pattern, tags[cell], tags[cell + 1], tags[cell + 2]);
  }

  private static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  private String eachNode(IntFunction<String> text) {
    return IntStream.range(0, values.length).mapToObj(text).collect(Collectors.joining());
  }

  private String eachCell(IntFunction<String> text) {
    return IntStream.range(0, cells()).mapToObj(text).collect(Collectors.joining());
  }
}
