package org.quantifield.formats.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantifield.core.InputException;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;

/** Seeded properties of every built-in format, each reached through the extension point. */
class ParserPropertiesTest {
  private static final List<String> WORDS =
      List.of(
          "-1", "0", "2147483647", "99999999999999999999", "1e999", "nan", "0.5", "", "\"", "\n");

  @TempDir Path folder;

  static List<String> names() {
    return Sample.NAMES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void whatIsWrittenReadsBackExactly(String name) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 25; trial++) {
      Sample sample = Sample.random(random);
      Dataset read = ResultFiles.read(sample.write(folder.resolve(name)));
      assertArrayEquals(sample.values(), last(read));
      assertEquals(name.endsWith("npy"), read.mesh().isEmpty());
      for (Mesh mesh : read.mesh().stream().toList()) {
        assertArrayEquals(
            sample.coordinates(),
            IntStream.range(0, 3 * mesh.nodeCount())
                .mapToDouble(i -> mesh.coordinate(i / 3, i % 3))
                .toArray());
        assertArrayEquals(
            name.endsWith("csv") ? new int[0] : sample.nodes(),
            IntStream.range(0, 3 * mesh.cellCount()).map(i -> mesh.node(i / 3, i % 3)).toArray());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void contentShowsTheFormatWhereTheEndingDoesNot(String name) throws IOException {
    Sample sample = Sample.random(new Random(2));
    Path file = Files.move(sample.write(folder.resolve(name)), folder.resolve("result.dat"));
    assertArrayEquals(sample.values(), last(ResultFiles.read(file)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.msh", "text.vtk", "written.vtu", "a.frd", "a.csv"})
  void textSurvivesWindowsEditors(String name) throws IOException {
    Sample sample = Sample.random(new Random(3));
    Path file = sample.write(folder.resolve(name));
    String text = "\ufeff" + Files.readString(file).replace("\n", "\r\n");
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertArrayEquals(
          sample.values(), last(ResultFiles.read(Files.writeString(file, text, charset))));
    }
  }

  /** Tables and legacy text have no end mark, so a cut in their last number cannot be seen. */
  @ParameterizedTest
  @ValueSource(
      strings = {"2.msh", "4.msh", "binary.vtk", "written.vtu", "zlib.vtu", "a.frd", "a.npy"})
  void truncatedFileNeverGivesOtherValues(String name) throws IOException {
    Sample sample = Sample.random(new Random(4));
    Path file = sample.write(folder.resolve(name));
    byte[] whole = Files.readAllBytes(file);
    int refused = 0;
    for (int length = 0; length < whole.length; length += 3) {
      Optional<Dataset> read = readOrRefuse(file, Arrays.copyOf(whole, length));
      refused += read.isEmpty() ? 1 : 0;
      read.filter(data -> !data.fields().isEmpty())
          .ifPresent(data -> assertArrayEquals(sample.values(), last(data)));
    }
    assertTrue(refused > 0.9 * whole.length / 3, refused + " refused");
  }

  @ParameterizedTest
  @MethodSource("names")
  void mutatedFileIsReadOrRefusedWithCause(String name) throws IOException {
    Random random = new Random(5);
    Path file = Sample.random(random).write(folder.resolve(name));
    String whole = Files.readString(file, StandardCharsets.ISO_8859_1);
    List<int[]> numbers =
        Pattern.compile("\\d+")
            .matcher(whole)
            .results()
            .map(m -> new int[] {m.start(), m.end()})
            .toList();
    int refused = 0;
    for (int trial = 0; trial < Integer.getInteger("mutations", 400); trial++) {
      StringBuilder text = new StringBuilder(whole);
      int at = random.nextInt(whole.length());
      int[] number = numbers.get(random.nextInt(numbers.size()));
      switch (trial % 4) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.delete(at, at + 1 + random.nextInt(30));
        case 2 -> text.insert(at, whole, at / 2, at);
        default -> text.replace(number[0], number[1], WORDS.get(random.nextInt(WORDS.size())));
      }
      refused +=
          readOrRefuse(file, text.toString().getBytes(StandardCharsets.ISO_8859_1)).isEmpty()
              ? 1
              : 0;
    }
    assertTrue(refused > 0);
  }

  private static Optional<Dataset> readOrRefuse(Path file, byte[] content) throws IOException {
    Files.delete(file); // Overwriting would wait for the disk.
    Files.write(file, content);
    try {
      return Optional.of(ResultFiles.read(file));
    } catch (InputException e) {
      assertEquals(file.toString(), e.origin().name());
      assertFalse(e.problem().matches("(?s).*(failed on this file|Java may use).*"), e.problem());
      return Optional.empty();
    }
  }

  private static double[] last(Dataset data) {
    return data.fields().get(data.fields().size() - 1).values();
  }
}
