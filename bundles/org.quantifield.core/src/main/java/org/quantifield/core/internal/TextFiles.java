package org.quantifield.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;

/** Reads text files in the encodings that editors and spreadsheets save. */
public final class TextFiles {
  /** What other code pages, and UTF-8 with a stray byte, look like in Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile("\\P{ASCII}{3,}|[\u00c2\u00c3]\\P{ASCII}|(?:\\P{ASCII}\\S){3,}");

  private TextFiles() {}

  /** The decoded text of a file, which is refused if it is larger than {@code maxBytes}. */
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

  /**
   * A warning if a small file seems to be neither Unicode nor Windows-1252. Its # comments are
   * ignored.
   */
  public static Optional<String> doubt(Path file) {
    try {
      byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
      List<String> lines =
          charset(bytes).name().startsWith("UTF") ? List.of() : decode(bytes).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        Matcher garbled = GARBLED.matcher(lines.get(i).replaceFirst("(^|\\s)#.*", ""));
        if (garbled.find()) {
          return Optional.of(
              "%s: this is not UTF-8, and was read as Windows-1252: %s. If that is wrong, save the file as UTF-8."
                  .formatted(Origin.of(file, i + 1), Names.quote(garbled.group())));
        }
      }
      return Optional.empty();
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
