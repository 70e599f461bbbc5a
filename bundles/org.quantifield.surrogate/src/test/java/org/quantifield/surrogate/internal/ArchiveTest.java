package org.quantifield.surrogate.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quantifield.core.Progress;

/** An archive is read whole or not at all. */
class ArchiveTest {
  @Test
  void noDamageChangesWhatIsRead(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.fit");
    double[][] matrix = {{1.5, Double.NaN}, {}};
    Archive.write(file, out -> out.text("\u00e4").matrix(matrix));
    byte[] whole = Files.readAllBytes(file);
    Archive.Reader reader = Archive.open(file, Progress.NONE).orElseThrow();
    assertEquals("\u00e4", reader.text());
    assertArrayEquals(matrix, reader.matrix());
    for (int i = 0; i < whole.length; i++) {
      Files.write(file, Arrays.copyOf(whole, i));
      assertTrue(Archive.open(file, Progress.NONE).isEmpty());
      byte[] flipped = whole.clone();
      flipped[i] ^= 4;
      Files.write(file, flipped);
      // Gzip's header has bytes that mean nothing.
      Archive.open(file, Progress.NONE)
          .ifPresent(
              in -> {
                assertEquals("\u00e4", in.text());
                assertArrayEquals(matrix, in.matrix());
              });
    }
  }
}
