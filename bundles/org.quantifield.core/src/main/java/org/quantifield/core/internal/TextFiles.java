package org.quantifield.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;

/** Reads text files in the encodings that editors and spreadsheets save. */
public final class TextFiles {
  private TextFiles() {}

  /** The decoded text of a file of at most so many bytes. */
  public static String read(Path file, int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new InputException(
            Origin.of(file),
            "the file is over the limit of " + Numbers.count(maxBytes) + " bytes",
            "Check that it is the right file.");
      }
      return decode(bytes);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Text with line feeds only, and without byte-order mark or the end mark of DOS. */
  public static String decode(byte[] bytes) {
    return new String(bytes, charset(bytes))
        .replaceFirst("^\ufeff+", "")
        .replaceFirst("\u001a\\z", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** UTF-16 by its mark or its zero bytes, UTF-8 where the bytes are valid, else Windows-1252. */
  public static Charset charset(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      if (first == 0xff && second == 0xfe || first != 0 && second == 0) {
        return StandardCharsets.UTF_16LE;
      }
      if (first == 0xfe && second == 0xff || first == 0 && second != 0) {
        return StandardCharsets.UTF_16BE;
      }
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252");
    }
  }
}
