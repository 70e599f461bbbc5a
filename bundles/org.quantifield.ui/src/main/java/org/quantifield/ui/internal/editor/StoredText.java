package org.quantifield.ui.internal.editor;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.ui.internal.change.FileChange;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * A study file as it is on disk. Saving keeps its encoding, line ends and permissions.
 *
 * @param text with line feeds
 */
record StoredText(String text, Charset charset, boolean marked, String lineEnd) {

  static StoredText read(Path file) {
    String text = TextFiles.read(file, StudyFiles.MAX_BYTES);
    try {
      byte[] bytes = Files.readAllBytes(file);
      Charset charset = TextFiles.charset(bytes);
      String raw = new String(bytes, charset);
      return new StoredText(
          text, charset, raw.startsWith("\ufeff"), raw.contains("\r\n") ? "\r\n" : "\n");
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Whether the file now holds another text. One that is gone does not. */
  boolean isStale(Path file) {
    return Files.exists(file) && !read(file).text.equals(text);
  }

  StoredText write(Path file, String next) {
    Charset fitting = charset.newEncoder().canEncode(next) ? charset : StandardCharsets.UTF_8;
    byte[] bytes = ((marked ? "\ufeff" : "") + next.replace("\n", lineEnd)).getBytes(fitting);
    FileChange.overwrite(file, bytes);
    return new StoredText(next, fitting, marked, lineEnd);
  }
}
