package org.quantifield.core.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.quantifield.core.InputException;

/** Writes a file whole or not at all: to a neighbour first, which then takes its name. */
public final class AtomicFiles {
  /** The ending of a file that is still being written, or was left by a killed process. */
  public static final String PARTIAL = ".partial";

  /** Produces the bytes of a file. It need not close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes the file, creating its folder. A failure, such as a full disk, names the file. */
  public static void write(Path file, Content content) {
    Path partial = file.resolveSibling("." + UUID.randomUUID() + PARTIAL);
    try {
      Files.createDirectories(partial.toAbsolutePath().getParent());
      try {
        try (FileChannel channel =
            FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
          content.writeTo(out);
          out.flush();
          if (channel.isOpen()) {
            channel.force(false);
          }
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
  }

  /** Writes a text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
