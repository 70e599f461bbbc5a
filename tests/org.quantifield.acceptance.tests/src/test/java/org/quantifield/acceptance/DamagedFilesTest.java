package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.core.InputException;
import org.quantifield.formats.internal.ResultFiles;

/** Seeded damage to one file of a sample at a time: it is read, or refused with a cause. */
class DamagedFilesTest {
  private static final List<String> WORDS =
      List.of(
          "-1",
          "0",
          "1",
          "2147483647",
          "99999999999999999999",
          "1e999",
          "nan",
          "0.5",
          "",
          "\"",
          "\n");
  private static final int[] INTEGERS = {-1, 0, 1, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE};

  @TempDir Path folder;

  /** The file to read, and a pattern for those in its folder that are damaged. */
  @ParameterizedTest
  @CsvSource({
    "openfoam/binary/case.foam, .*(polyMesh/.*|/[Up])",
    "openfoam/polyhedral/case.foam, .*(polyMesh/.*|/[Up])",
    "openfoam/gzip/case.foam, .*gz",
    "openfoam/collated/case.foam, processors2/.*",
    "openfoam/decomposed/case.foam, processor1/.*",
    "openfoam/restart/postProcessing/drag/2.5/force.dat, .*",
    "openfoam/restart/postProcessing/taps/2.5/U, U",
    "ensight/foamToEnsight-ascii/channel.case, .*(case|geometry|U)",
    "ensight/foamToEnsight-binary-polyhedra/duct.case, .*(geometry|p)",
    "exodus/hex20-wedge15.exo, hex20.*",
    "exodus/meshio-netcdf4.e, meshio.*",
    "inp/include/main.inp, .*",
    "xdmf/dolfinx-tetrahedra-tags.xdmf, dolfinx-tetra.*",
    "xdmf/dolfinx-hexahedra-ascii.xdmf, dolfinx-hexa.*",
    "xdmf/meshio-mixed.xdmf, meshio.*",
    "xdmf/repacked-latest-shuffle-gzip.xdmf, repacked.*h5",
    "gmsh40/gmsh-ascii.msh, gmsh.*",
    "gmsh40/meshio-binary.msh, meshio.*",
    "npz/with-pickled-object.npz, with.*",
    "xlsx/xlsxwriter-untidy.xlsx, .*untidy.*",
    "polyhedra/foamToVTK-legacy.vtk, foam.*",
    "vtm/vtk-nested.vtm, vtk-nested.vtm"
  })
  @Tag("slow")
  void damagedFileIsReadOrRefusedWithACause(String sample, String pattern) throws IOException {
    Path original = SolverFilesTest.SAMPLES.resolve(sample);
    List<Path> targets = new ArrayList<>();
    try (Stream<Path> files = Files.walk(original.getParent())) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = original.getParent().relativize(file).toString().replace('\\', '/');
        Files.createDirectories(folder.resolve(name).getParent());
        Path copy = Files.copy(file, folder.resolve(name));
        if (name.matches(pattern)) {
          targets.add(copy);
        }
      }
    }
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < Integer.getInteger("mutations", 60); trial++) {
      Path target = targets.get(random.nextInt(targets.size()));
      byte[] sound = Files.readAllBytes(target);
      replace(target, damaged(sound, trial, random));
      try {
        ResultFiles.read(folder.resolve(original.getFileName()));
      } catch (InputException e) {
        refused++;
        assertFalse(
            e.problem().matches("(?s).*(failed on this file|Java may use).*"),
            "trial " + trial + " on " + target + ": " + e.getMessage());
      }
      replace(target, sound);
    }
    assertTrue(refused > 0);
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Files.delete(file); // Overwriting would wait for the disk.
    Files.write(file, content);
  }

  private static byte[] damaged(byte[] sound, int trial, Random random) {
    String whole = new String(sound, StandardCharsets.ISO_8859_1);
    StringBuilder text = new StringBuilder(whole);
    // Headers say the most, and stand at the start.
    int at = random.nextInt(random.nextBoolean() ? sound.length : Math.min(sound.length, 2000));
    Matcher number = Pattern.compile("\\d+").matcher(whole);
    switch (trial % 6) {
      case 0 -> text.setCharAt(at, (char) random.nextInt(256));
      case 1 -> text.delete(at, at + 1 + random.nextInt(30));
      case 2 -> text.insert(at, whole, at / 2, at);
      case 3 -> text.setLength(at);
      case 4 ->
          text.replace(
              at & -4,
              (at & -4) + 4,
              new String(
                  ByteBuffer.allocate(4).putInt(INTEGERS[random.nextInt(INTEGERS.length)]).array(),
                  StandardCharsets.ISO_8859_1));
      default -> {
        if (number.find(at)) {
          text.replace(number.start(), number.end(), WORDS.get(random.nextInt(WORDS.size())));
        }
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
