package org.quantifield.simulation.internal.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.FaceLists;

/** The meshes that runs came with, each kept once under a digest of its content. Thread-safe. */
public final class MeshStore {
  private final Path folder;
  private final Set<String> sound = ConcurrentHashMap.newKeySet();

  MeshStore(Path folder) {
    this.folder = folder;
  }

  /** Keeps the mesh and returns its id. */
  public String save(Mesh mesh) {
    byte[] cells = cells(mesh);
    double[] coordinates = coordinates(mesh);
    String id = id(cells, coordinates);
    synchronized (this) {
      try {
        verify(id);
      } catch (DamagedException e) {
        SealedFile.write(file(id), cells, List.of(coordinates), true);
        sound.add(id);
      }
    }
    return id;
  }

  public void verify(String id) throws DamagedException {
    if (!sound.contains(id)) {
      open(id);
      sound.add(id);
    }
  }

  /** A mesh that has been saved or verified. */
  public Mesh load(String id) {
    try {
      return read(id);
    } catch (DamagedException e) {
      throw new InputException(
          Origin.of(folder), String.valueOf(e.getMessage()), "Remove that file, and run again.");
    }
  }

  private Mesh read(String id) throws DamagedException {
    SealedFile sealed = open(id);
    double[] coordinates = new double[Math.toIntExact(sealed.count())];
    sealed.read(0, coordinates.length, coordinates, 0);
    try (DataInputStream in = sealed.headerStream()) {
      List<CellType> names = new ArrayList<>();
      for (int i = in.readInt(); i > 0; i--) {
        names.add(CellType.valueOf(in.readUTF()));
      }
      CellType[] types = Arrays.stream(ints(in)).mapToObj(names::get).toArray(CellType[]::new);
      int[] starts = ints(in);
      int[] connectivity = ints(in);
      Map<String, int[]> groups = new LinkedHashMap<>();
      for (int i = in.readInt(); i > 0; i--) {
        groups.put(in.readUTF(), ints(in));
      }
      int[][] faceLists = new int[names.contains(CellType.POLYHEDRON) ? types.length : 0][];
      for (int cell = 0; cell < faceLists.length; cell++) {
        if (types[cell] == CellType.POLYHEDRON) {
          faceLists[cell] = ints(in);
        }
      }
      return new Mesh(coordinates, types, starts, connectivity, groups, faceLists);
    } catch (IOException | IllegalArgumentException e) {
      throw new DamagedException(file(id), "it is not a mesh that this version knows");
    }
  }

  private SealedFile open(String id) throws DamagedException {
    return SealedFile.open(file(id))
        .orElseThrow(() -> new DamagedException(file(id), "it is missing"));
  }

  private Path file(String id) {
    return folder.resolve(id + ".mesh");
  }

  private static String id(byte[] cells, double[] coordinates) {
    return new Fingerprint()
        .add(new String(cells, StandardCharsets.ISO_8859_1))
        .add(coordinates)
        .finish();
  }

  private static double[] coordinates(Mesh mesh) {
    double[] coordinates = new double[3 * mesh.nodeCount()];
    Arrays.setAll(coordinates, i -> mesh.coordinate(i / 3, i % 3));
    return coordinates;
  }

  /** Cell types go by name, so that the file does not depend on the order of the constants. */
  private static byte[] cells(Mesh mesh) {
    int count = mesh.cellCount();
    List<CellType> names = IntStream.range(0, count).mapToObj(mesh::type).distinct().toList();
    int[] starts = new int[count + 1];
    Arrays.setAll(starts, cell -> cell == 0 ? 0 : starts[cell - 1] + mesh.size(cell - 1));
    int[] connectivity = new int[starts[count]];
    for (int cell = 0; cell < count; cell++) {
      for (int i = 0; i < mesh.size(cell); i++) {
        connectivity[starts[cell] + i] = mesh.node(cell, i);
      }
    }
    SealedFile.Header header =
        out -> {
          out.writeInt(names.size());
          for (CellType type : names) {
            out.writeUTF(type.name());
          }
          write(out, IntStream.range(0, count).map(c -> names.indexOf(mesh.type(c))).toArray());
          write(out, starts);
          write(out, connectivity);
          out.writeInt(mesh.groups().size());
          for (String group : mesh.groups()) {
            out.writeUTF(group);
            write(out, mesh.group(group));
          }
          for (int cell = 0; cell < count; cell++) {
            if (mesh.type(cell) == CellType.POLYHEDRON) {
              write(out, FaceLists.of(mesh.faces(cell)));
            }
          }
        };
    return header.bytes();
  }

  private static void write(DataOutputStream out, int[] numbers) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Integer.BYTES);
    bytes.asIntBuffer().put(numbers);
    out.writeInt(numbers.length);
    out.write(bytes.array());
  }

  private static int[] ints(DataInputStream in) throws IOException {
    int[] numbers = new int[in.readInt()];
    ByteBuffer.wrap(in.readNBytes(numbers.length * Integer.BYTES)).asIntBuffer().get(numbers);
    return numbers;
  }
}
