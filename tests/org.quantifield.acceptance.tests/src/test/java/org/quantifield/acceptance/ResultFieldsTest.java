package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.InputException;
import org.quantifield.formats.internal.StoredGrid;
import org.quantifield.formats.internal.VtuWriter;
import org.quantifield.mesh.CellType;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.report.internal.fields.FieldDifference;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;

/** Reading the fields of a results folder, and what is made of them. */
class ResultFieldsTest {
  @TempDir Path folder;

  private StoredResults run(String... options) {
    List<Object> arguments =
        new ArrayList<>(
            List.of("run", Cli.ROOT.resolve("examples/recorded-fin.study.yaml"), "--out", folder));
    arguments.addAll(List.of(options));
    assertEquals(0, Cli.run(arguments.toArray()).exit());
    return StoredResults.read(folder);
  }

  private static <T> T screening(StoredResults results, Function<FieldFiles, T> reader) {
    try (FieldFiles files = results.openScreening()) {
      return reader.apply(files);
    }
  }

  private static Field field(StoredResults results, String name) {
    return screening(results, files -> files.read(files.find(name).orElseThrow()));
  }

  @Test
  @Tag("slow")
  void everyCellTypeAndArrayLengthIsReadAsWritten() throws IOException {
    StoredResults results = run();
    Path file = folder.resolve("screening.vtu");
    Files.delete(folder.resolve("screening.csv"));
    Random random = new Random(1);
    CellType[] types =
        Arrays.stream(CellType.values())
            .filter(type -> type != CellType.POLYHEDRON)
            .toArray(CellType[]::new);
    int[] starts = new int[types.length + 1];
    Arrays.setAll(
        starts,
        k -> k == 0 ? 0 : starts[k - 1] + (types[k - 1].nodes() == 0 ? 5 : types[k - 1].nodes()));
    // Around the 6,143 numbers that fill the first part read.
    for (int nodes : new int[] {1, 2, 3, 6142, 6143, 6144, 20_000}) {
      double[] points = random.doubles(3L * nodes).toArray();
      int[] connectivity = random.ints(starts[types.length], 0, nodes).toArray();
      List<Field> fields =
          List.of(
              new Field("a<&#38;\"\n\u00e4", Location.NODE, random.doubles(nodes).toArray()),
              new Field("b", Location.CELL, random.doubles(types.length).toArray()));
      VtuWriter.write(file, new Mesh(points, types, starts, connectivity, Map.of()), fields);
      try (FileChannel channel = FileChannel.open(file)) {
        assertTrue(StoredGrid.of(file, channel).isPresent(), "The whole file was read");
      }
      Mesh mesh = screening(results, files -> files.mesh().orElseThrow());
      assertArrayEquals(types, IntStream.range(0, mesh.cellCount()).mapToObj(mesh::type).toArray());
      assertArrayEquals(
          points,
          IntStream.range(0, 3 * nodes).mapToDouble(i -> mesh.coordinate(i / 3, i % 3)).toArray());
      for (int cell = 0; cell < types.length; cell++) {
        int[] given = Arrays.copyOfRange(connectivity, starts[cell], starts[cell + 1]);
        int[] read = new int[mesh.size(cell)];
        for (int i = 0; i < read.length; i++) {
          read[i] = mesh.node(cell, i);
        }
        if (types[cell].dimension() == 3) {
          // A solid that is inside out is turned; WrittenCellsTest checks the order.
          Arrays.sort(given);
          Arrays.sort(read);
        }
        assertArrayEquals(given, read);
      }
      for (Field field : fields) {
        Field back = field(results, field.name());
        assertEquals(field.location(), back.location());
        assertArrayEquals(field.values(), back.values());
      }
    }
  }

  @Test
  void aFileSavedAnewIsReadAndABrokenOneRefused() throws IOException {
    StoredResults results = run();
    Path file = folder.resolve("screening.vtu");
    String text = Files.readString(file);
    double[] slopes = field(results, "temperature_J_film").values();
    Files.writeString(file, text.replace("\n", "\r\n  "));
    assertArrayEquals(slopes, field(results, "temperature_J_film").values());
    for (int length = 0; length < text.length() - 2; length += 97) {
      Files.writeString(file, text.substring(0, length));
      assertThrows(InputException.class, () -> field(results, "temperature_J_film"));
    }
  }

  private static Optional<Mesh> line(double... x) {
    double[] points = new double[3 * x.length];
    Arrays.setAll(points, i -> i % 3 == 0 ? x[i / 3] : 0);
    int cells = x.length - 1;
    return Optional.of(
        new Mesh(
            points,
            Collections.nCopies(cells, CellType.LINE).toArray(CellType[]::new),
            IntStream.rangeClosed(0, cells).map(k -> 2 * k).toArray(),
            IntStream.range(0, 2 * cells).map(k -> (k + 1) / 2).toArray(),
            Map.of()));
  }

  private static Field mean(Location location, double... values) {
    return new Field("u_mean", location, values);
  }

  /** The fields are 3x and 2x, which interpolate exactly. */
  @Test
  void aDifferenceIsTakenAtTheSamePlaces() {
    Optional<Mesh> mesh = line(0, 1, 4);
    Field field = mean(Location.NODE, 0, 3, 12);
    ResultField shown = ResultField.of("Mean", field);
    FieldDifference same = new FieldDifference(mesh, mesh, "itself");
    assertArrayEquals(new double[3], same.of(shown, field).orElseThrow().field().values());
    assertTrue(same.of(shown, mean(Location.CELL, 1, 2)).isEmpty());
    ResultField difference =
        new FieldDifference(mesh, line(0, 4), "coarse")
            .of(shown, mean(Location.NODE, 0, 8))
            .orElseThrow();
    assertArrayEquals(new double[] {0, 1, 4}, difference.field().values(), 1e-12);
    assertEquals("Mean minus coarse", difference.title());
    assertEquals(-4, difference.scale().min(), 1e-12);
    assertEquals(
        "Mean minus short (33 % of the nodes lie outside the other mesh)",
        new FieldDifference(mesh, line(0, 2), "short")
            .of(shown, mean(Location.NODE, 0, 4))
            .orElseThrow()
            .title());
  }
}
