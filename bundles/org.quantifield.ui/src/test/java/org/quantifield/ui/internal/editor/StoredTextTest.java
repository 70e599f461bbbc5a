package org.quantifield.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredTextTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void savingKeepsTheEncodingAndTheLineEnds(String charset, boolean marked) throws IOException {
    String mark = marked ? "\ufeff" : "";
    Path file =
        Files.write(folder.resolve("a.yaml"), (mark + "title: 20 °C\r\n").getBytes(charset));
    StoredText stored = StoredText.read(file);
    assertEquals("title: 20 °C\n", stored.text());
    assertFalse(stored.write(file, "title: 30 °C\n").isStale(file));
    assertArrayEquals((mark + "title: 30 °C\r\n").getBytes(charset), Files.readAllBytes(file));
    assertTrue(stored.isStale(file));
  }

  @Test
  void aLetterThatTheCodePageLacksIsNotLost() throws IOException {
    Path file = Files.write(folder.resolve("a.yaml"), "title: 20 °C\n".getBytes("windows-1252"));
    StoredText.read(file).write(file, "title: λ at 20 °C\n");
    assertEquals("title: λ at 20 °C\n", Files.readString(file));
  }
}
