package org.quantifield.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.formats.internal.vtk.CellOrientation;
import org.quantifield.formats.internal.vtk.VtkCells;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.FaceLists;
import org.quantifield.mesh.internal.Polyhedron;

/**
 * Writes a mesh and its fields as a VTK unstructured grid. Arrays are inline base64 at full
 * precision: that is well-formed XML, which raw appended data is not, so every reader opens it.
 */
public final class VtuWriter {
  /** A multiple of 3, so that chunks encode without padding, and of every number's size. */
  private static final int CHUNK = 3 << 14;

  /** Puts so many numbers of an array into the chunk, from its position on. */
  private interface Filler {
    void put(int from, int count);
  }

  private final OutputStream out;
  private final CellOrientation orientation;
  private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);
  private final byte[] encoded = new byte[CHUNK / 3 * 4];

  private VtuWriter(OutputStream out, CellOrientation orientation) {
    this.orientation = orientation;
    this.out = out;
  }

  /** Writes the file atomically. Fields with no place become VTK's field data. */
  public static void write(Path file, Mesh mesh, List<Field> fields) {
    write(file, mesh, fields, CellOrientation.ofEnvironment());
  }

  static void write(Path file, Mesh mesh, List<Field> fields, CellOrientation orientation) {
    for (Field field : fields) {
      int size = field.location() == Location.NODE ? mesh.nodeCount() : mesh.cellCount();
      if (field.location() != Location.GLOBAL && field.size() != size) {
        throw new IllegalArgumentException(field.name() + " does not fit the mesh");
      }
    }
    AtomicFiles.write(file, out -> new VtuWriter(out, orientation).grid(withCells(mesh), fields));
  }

  /** ParaView draws nothing, and meshio fails, where there are no cells. */
  private static Mesh withCells(Mesh mesh) {
    if (mesh.cellCount() > 0) {
      return mesh;
    }
    int count = mesh.nodeCount();
    double[] coordinates = new double[3 * count];
    Arrays.setAll(coordinates, i -> mesh.coordinate(i / 3, i % 3));
    return new Mesh(
        coordinates,
        Collections.nCopies(count, CellType.VERTEX).toArray(CellType[]::new),
        IntStream.rangeClosed(0, count).toArray(),
        IntStream.range(0, count).toArray(),
        Map.of());
  }

  private void grid(Mesh mesh, List<Field> fields) throws IOException {
    text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\"");
    text(" header_type=\"UInt64\">\n<UnstructuredGrid>\n");
    fields("FieldData", Location.GLOBAL, fields);
    text("<Piece NumberOfPoints=\"" + mesh.nodeCount() + "\"");
    text(" NumberOfCells=\"" + mesh.cellCount() + "\">\n<Points>\n");
    array(
        "type=\"Float64\" Name=\"Points\" NumberOfComponents=\"3\"",
        3 * mesh.nodeCount(),
        Double.BYTES,
        (from, count) -> {
          for (int i = from; i < from + count; i++) {
            chunk.putDouble(mesh.coordinate(i / 3, i % 3));
          }
        });
    text("</Points>\n<Cells>\n");
    cells(mesh);
    text("</Cells>\n");
    fields("PointData", Location.NODE, fields);
    fields("CellData", Location.CELL, fields);
    text("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
  }

  private void cells(Mesh mesh) throws IOException {
    int[] ends = new int[mesh.cellCount()];
    Arrays.setAll(ends, cell -> (cell == 0 ? 0 : ends[cell - 1]) + mesh.size(cell));
    int[] nodes = new int[ends.length == 0 ? 0 : ends[ends.length - 1]];
    for (int cell = 0; cell < ends.length; cell++) {
      orientation.copyNodes(mesh, cell, nodes, ends[cell] - mesh.size(cell));
    }
    byte[] types = new byte[ends.length];
    for (int cell = 0; cell < types.length; cell++) {
      types[cell] = (byte) VtkCells.writtenCode(mesh.type(cell));
    }
    integers("connectivity", nodes);
    integers("offsets", ends);
    array(
        "type=\"UInt8\" Name=\"types\"",
        types.length,
        1,
        (from, count) -> chunk.put(types, from, count));
    if (IntStream.range(0, types.length).anyMatch(cell -> mesh.type(cell) == CellType.POLYHEDRON)) {
      faces(mesh);
    }
  }

  /** Each polyhedron's faces after their number, and where they end; -1 for any other cell. */
  private void faces(Mesh mesh) throws IOException {
    IntStream.Builder faces = IntStream.builder();
    int[] ends = new int[mesh.cellCount()];
    for (int cell = 0, end = 0; cell < ends.length; cell++) {
      ends[cell] = -1;
      if (mesh.type(cell) == CellType.POLYHEDRON) {
        int[][] outward = new Polyhedron(mesh, cell).outwardFaces();
        int[] list = FaceLists.of(outward);
        faces.add(outward.length);
        Arrays.stream(list).forEach(faces);
        end += 1 + list.length;
        ends[cell] = end;
      }
    }
    integers("faces", faces.build().toArray());
    integers("faceoffsets", ends);
  }

  private void integers(String name, int[] values) throws IOException {
    String attributes = "type=\"Int32\" Name=\"" + name + "\"";
    array(
        attributes,
        values.length,
        Integer.BYTES,
        (from, count) -> chunk.asIntBuffer().put(values, from, count));
  }

  private void fields(String element, Location location, List<Field> all) throws IOException {
    List<Field> fields = all.stream().filter(field -> field.location() == location).toList();
    if (fields.isEmpty()) {
      return;
    }
    boolean shown = location != Location.GLOBAL && fields.get(0).components() == 1;
    text("<" + element + (shown ? " Scalars=" + quote(fields.get(0).name()) : "") + ">\n");
    for (Field field : fields) {
      String attributes =
          "type=\"Float64\" Name="
              + quote(field.name())
              + (field.components() > 1 ? " NumberOfComponents=\"" + field.components() + "\"" : "")
              + (location == Location.GLOBAL ? " NumberOfTuples=\"" + field.size() + "\"" : "");
      double[] values = field.values();
      array(
          attributes,
          values.length,
          Double.BYTES,
          (from, count) -> chunk.asDoubleBuffer().put(values, from, count));
    }
    text("</" + element + ">\n");
  }

  private void array(String attributes, int count, int bytesEach, Filler filler)
      throws IOException {
    text("<DataArray " + attributes + " format=\"binary\">\n");
    chunk.clear().putLong((long) count * bytesEach);
    for (int done = 0; done < count; ) {
      int start = chunk.position();
      int step = Math.min(count - done, chunk.remaining() / bytesEach);
      filler.put(done, step);
      chunk.position(start + step * bytesEach);
      done += step;
      if (!chunk.hasRemaining()) {
        out.write(encoded, 0, Base64.getEncoder().encode(chunk.array(), encoded));
        chunk.clear();
      }
    }
    out.write(Base64.getEncoder().encode(Arrays.copyOf(chunk.array(), chunk.position())));
    text("\n</DataArray>\n");
  }

  /** Characters that XML cannot hold at all become U+FFFD. */
  private static String quote(String name) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : name.codePoints().toArray()) {
      if ("<>&\"\t\n\r".indexOf(c) >= 0) {
        quoted.append("&#").append(c).append(';');
      } else {
        boolean legal = c >= ' ' && c < 0xd800 || c >= 0xe000 && c < 0xfffe || c > 0xffff;
        quoted.appendCodePoint(legal ? c : 0xfffd);
      }
    }
    return quoted.append('"').toString();
  }

  private void text(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
