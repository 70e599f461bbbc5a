package org.quantifield.formats.internal;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.vtk.VtkCells;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;

/**
 * Reads single arrays of a .vtu file that {@link VtuWriter} wrote. Each array starts with its
 * length, so those that are not wanted are skipped unread. Thread-safe.
 */
public final class StoredGrid {
  private static final String HEAD =
      "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">";
  private static final Pattern ARRAY =
      Pattern.compile(
          "<DataArray type=\"(Float64|Int32|UInt8)\" Name=\"([^\"]*)\"( NumberOfComponents=\"\\d+\")? format=\"binary\">");
  private static final Pattern SECTION =
      Pattern.compile("<(Points|Cells|PointData|CellData)( Scalars=\"[^\"]*\")?>");
  private static final Pattern OTHER =
      Pattern.compile("<\\?xml[^>]*>|<UnstructuredGrid>|<Piece [^>]*>|</\\w+>");
  private static final Pattern ESCAPE = Pattern.compile("&#(\\d\\d?);");
  private static final List<String> GEOMETRY =
      List.of("Float64 Points", "Int32 connectivity", "Int32 offsets", "UInt8 types");
  private static final List<String> FACES = List.of("Int32 faces", "Int32 faceoffsets");

  /**
   * Base64 characters read at a time. They decode to a multiple of 8 bytes, so no number is split.
   */
  private static final int CHUNK = 1 << 16;

  private record Array(String section, String type, String name, long start, long bytes) {
    long encodedLength() {
      return (Long.BYTES + bytes + 2) / 3 * 4;
    }

    int count() {
      return (int) (bytes / (type.equals("Float64") ? 8 : type.equals("Int32") ? 4 : 1));
    }

    Location location() {
      return section.equals("PointData") ? Location.NODE : Location.CELL;
    }
  }

  private final Path file;
  private final FileChannel channel;
  private final List<Array> geometry = new ArrayList<>();
  private final Map<String, Array> fields = new LinkedHashMap<>();

  private StoredGrid(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty unless the file is whole, and laid out as {@link VtuWriter} does it. */
  public static Optional<StoredGrid> of(Path file, FileChannel channel) throws IOException {
    StoredGrid grid = new StoredGrid(file, channel);
    try {
      return grid.scan() && grid.isConsistent() ? Optional.of(grid) : Optional.empty();
    } catch (IllegalArgumentException | BufferUnderflowException e) {
      return Optional.empty(); // No base64 where an array should start.
    }
  }

  private boolean scan() throws IOException {
    String section = "";
    boolean hasWriterHead = false;
    for (long at = 0; at < channel.size(); ) {
      ByteBuffer ahead = bytes(at, ByteBuffer.allocate(4096));
      String line = StandardCharsets.UTF_8.decode(ahead).toString().split("\n", 2)[0];
      at += line.getBytes(StandardCharsets.UTF_8).length + 1;
      Matcher array = ARRAY.matcher(line);
      Matcher opening = SECTION.matcher(line);
      if (array.matches()) {
        long bytes = decode(bytes(at, ByteBuffer.allocate(12))).getLong();
        String name =
            ESCAPE
                .matcher(array.group(2))
                .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1))));
        Array found = new Array(section, array.group(1), name, at, bytes);
        if (bytes < 0 || bytes > channel.size()) {
          return false;
        } else if (!section.endsWith("Data")) {
          geometry.add(found);
        } else if (array.group(3) == null) {
          fields.put(name, found);
        }
        at += found.encodedLength() + 1;
      } else if (opening.matches()) {
        section = opening.group(1);
      } else if (line.equals(HEAD)) {
        hasWriterHead = true;
      } else if (line.equals("</VTKFile>") || !OTHER.matcher(line).matches()) {
        return hasWriterHead && line.equals("</VTKFile>");
      }
    }
    return false;
  }

  private boolean isConsistent() {
    List<String> arrays = geometry.stream().map(array -> array.type + " " + array.name).toList();
    return (arrays.equals(GEOMETRY)
            || arrays.equals(Stream.concat(GEOMETRY.stream(), FACES.stream()).toList()))
        && geometry.get(2).count() == cells()
        && fields.values().stream()
            .allMatch(
                array ->
                    array.type.equals("Float64")
                        && array.count()
                            == (array.location() == Location.NODE ? nodes() : cells()));
  }

  private int nodes() {
    return geometry.get(0).count() / 3;
  }

  private int cells() {
    return geometry.get(3).count();
  }

  /** The fields that have one component. */
  public Set<String> names() {
    return fields.keySet();
  }

  /** Reads one of the {@link #names}. */
  public Field field(String name) {
    Array array = Objects.requireNonNull(fields.get(name));
    return new Field(name, array.location(), doubles(array));
  }

  /** Reads the mesh, which has no groups. */
  public Mesh mesh() {
    int[] connectivity = integers(geometry.get(1));
    IntBuffer starts = IntBuffer.allocate(cells() + 1).put(0);
    read(geometry.get(2), part -> starts.put(part.asIntBuffer()));
    ByteBuffer codes = ByteBuffer.allocate(cells());
    read(geometry.get(3), codes::put);
    CellType[] known = new CellType[Byte.MAX_VALUE];
    Arrays.stream(CellType.values()).forEach(type -> known[VtkCells.code(type)] = type);
    CellType[] types = new CellType[cells()];
    try {
      Arrays.setAll(
          types,
          cell ->
              codes.get(cell) != VtkCells.LAGRANGE_WEDGE
                  ? known[codes.get(cell)]
                  : starts.get(cell + 1) - starts.get(cell) == CellType.WEDGE.nodes()
                      ? CellType.WEDGE
                      : CellType.WEDGE18);
      if (Arrays.asList(types).contains(null)) {
        throw damaged("the mesh");
      }
      return new Mesh(
          doubles(geometry.get(0)), types, starts.array(), connectivity, Map.of(), faceLists());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged("the mesh");
    }
  }

  private int[][] faceLists() {
    if (geometry.size() == GEOMETRY.size()) {
      return new int[0][];
    }
    int[] faces = integers(geometry.get(4));
    int[] ends = integers(geometry.get(5));
    int[][] lists = new int[ends.length][0];
    for (int cell = 0, start = 0; cell < ends.length; cell++) {
      if (ends[cell] > start && ends[cell] <= faces.length) {
        lists[cell] = Arrays.copyOfRange(faces, start + 1, ends[cell]);
        start = ends[cell];
      }
    }
    return lists;
  }

  private int[] integers(Array array) {
    IntBuffer values = IntBuffer.allocate(array.count());
    read(array, part -> values.put(part.asIntBuffer()));
    return values.array();
  }

  private double[] doubles(Array array) {
    DoubleBuffer values = DoubleBuffer.allocate(array.count());
    read(array, part -> values.put(part.asDoubleBuffer()));
    return values.array();
  }

  private void read(Array array, Consumer<ByteBuffer> sink) {
    ByteBuffer encoded = ByteBuffer.allocate(CHUNK);
    try {
      for (long done = 0; done < array.encodedLength(); done += CHUNK) {
        encoded.clear().limit((int) Math.min(CHUNK, array.encodedLength() - done));
        sink.accept(
            decode(bytes(array.start + done, encoded)).position(done == 0 ? Long.BYTES : 0));
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (IllegalArgumentException e) {
      throw damaged("the array " + Names.quote(array.name));
    }
  }

  private InputException damaged(String part) {
    return new InputException(
        Origin.of(file),
        part + " is damaged",
        "Run the study again; its stored simulations are reused.");
  }

  private static ByteBuffer decode(ByteBuffer encoded) {
    return Base64.getDecoder().decode(encoded).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Fills a buffer, unless the file ends before. */
  private ByteBuffer bytes(long start, ByteBuffer buffer) throws IOException {
    for (int read = 0; read >= 0 && buffer.hasRemaining(); ) {
      read = channel.read(buffer, start + buffer.position());
    }
    return buffer.flip();
  }
}
