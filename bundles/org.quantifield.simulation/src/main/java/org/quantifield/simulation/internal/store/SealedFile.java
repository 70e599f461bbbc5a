package org.quantifield.simulation.internal.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.AtomicFiles;

/**
 * The container of every file in the store: the line {@code quantifield store 1}, the length of a
 * header, the header, little-endian doubles, and the CRC-32C of all that.
 *
 * @param start the position of the first double
 * @param count the number of doubles
 */
public record SealedFile(Path file, byte[] header, long start, long count, long checksum) {
  private static final int VERSION = 1;
  private static final String SIGNATURE = "quantifield store ";
  private static final byte[] FIRST_LINE =
      (SIGNATURE + VERSION + "\n").getBytes(StandardCharsets.US_ASCII);
  private static final Pattern ANY_VERSION = Pattern.compile(SIGNATURE + "([1-9]\\d{0,3})\n");
  private static final int PREFIX = FIRST_LINE.length + Integer.BYTES;

  /** Bytes read or written at a time; few enough to stay in the processor's cache. */
  private static final int CHUNK = 1 << 18;

  // Outside the heap, which spares a copy of everything that is read.
  private static final ThreadLocal<ByteBuffer> BUFFERS =
      ThreadLocal.withInitial(
          () -> ByteBuffer.allocateDirect(CHUNK).order(ByteOrder.LITTLE_ENDIAN));

  /** Produces a header. */
  public interface Header {
    void writeTo(DataOutputStream out) throws IOException;

    default byte[] bytes() {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try {
        writeTo(new DataOutputStream(bytes));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return bytes.toByteArray();
    }
  }

  /**
   * Writes the file whole or not at all. Unlike {@link AtomicFiles} it waits for the disk only on
   * request: that takes longer than a cheap run, and the checksum finds what a power cut spoils.
   */
  public static SealedFile write(Path file, byte[] header, List<double[]> arrays, boolean durable) {
    long count = arrays.stream().mapToLong(array -> array.length).sum();
    Path partial = partial(file);
    int values = (int) Math.min(CHUNK, count * Double.BYTES);
    ByteBuffer buffer = littleEndian(PREFIX + header.length + values + Integer.BYTES);
    buffer.put(FIRST_LINE).putInt(header.length).put(header);
    CRC32C checksum = new CRC32C();
    try {
      try (FileChannel channel = create(partial)) {
        for (double[] array : arrays) {
          for (int done = 0; done < array.length; ) {
            if (buffer.remaining() < Double.BYTES + Integer.BYTES) {
              checksum.update(buffer.array(), 0, buffer.position());
              drain(buffer, channel);
            }
            int room = (buffer.remaining() - Integer.BYTES) / Double.BYTES;
            int step = Math.min(room, array.length - done);
            buffer.asDoubleBuffer().put(array, done, step);
            buffer.position(buffer.position() + step * Double.BYTES);
            done += step;
          }
        }
        checksum.update(buffer.array(), 0, buffer.position());
        drain(buffer.putInt((int) checksum.getValue()), channel);
        if (durable) {
          channel.force(false);
        }
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      partial.toFile().delete();
      throw InputException.unwritable(file, e);
    }
    return new SealedFile(file, header, PREFIX + header.length, count, checksum.getValue());
  }

  /** Where this thread writes a file before the file gets its name. */
  public static Path partial(Path file) {
    String writer = ProcessHandle.current().pid() + "-" + Thread.currentThread().getId();
    return file.resolveSibling("." + writer + AtomicFiles.PARTIAL);
  }

  private static FileChannel create(Path file) throws IOException {
    Set<StandardOpenOption> options =
        Set.of(
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING);
    try {
      return FileChannel.open(file, options);
    } catch (NoSuchFileException e) {
      Files.createDirectories(file.resolveSibling(""));
      return FileChannel.open(file, options);
    }
  }

  /** Checks every byte of the file, if there is one. A newer format is an input error. */
  public static Optional<SealedFile> open(Path file) throws DamagedException {
    return open(file, true);
  }

  /** Unless it is checked, only the header is read, and nothing of it can be relied on. */
  public static Optional<SealedFile> open(Path file, boolean checked) throws DamagedException {
    if (!file.toFile().exists()) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      long end = channel.size() - Integer.BYTES;
      ByteBuffer buffer = BUFFERS.get().clear().limit((int) Math.min(CHUNK, end + Integer.BYTES));
      fill(buffer, channel, 0);
      checkVersion(file, buffer);
      int length = end < PREFIX ? -1 : buffer.getInt(FIRST_LINE.length);
      CRC32C checksum = new CRC32C();
      for (long at = 0; checked && at < end; at += CHUNK) {
        if (at > 0) {
          fill(buffer.clear().limit((int) Math.min(CHUNK, end - at)), channel, at);
        }
        checksum.update(buffer.limit((int) Math.min(CHUNK, end - at)));
      }
      if (length < 0
          || length > end - PREFIX
          || checked
              && fill(littleEndian(Integer.BYTES), channel, end).getInt()
                  != (int) checksum.getValue()) {
        throw new DamagedException(file, "its checksum does not match");
      }
      byte[] header = fill(littleEndian(length), channel, PREFIX).array();
      long start = PREFIX + (long) length;
      return Optional.of(
          new SealedFile(file, header, start, (end - start) / Double.BYTES, checksum.getValue()));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (AccessDeniedException e) {
      throw InputException.unreadable(file, e);
    } catch (IOException e) {
      throw new DamagedException(file, "it cannot be read: " + e.getMessage());
    }
  }

  private static void checkVersion(Path file, ByteBuffer start) throws DamagedException {
    int length = Math.min(start.limit(), 2 * PREFIX);
    Matcher line = ANY_VERSION.matcher(StandardCharsets.ISO_8859_1.decode(start.slice(0, length)));
    if (!line.lookingAt()) {
      throw new DamagedException(file, length == 0 ? "it is empty" : "its first line is wrong");
    }
    if (Integer.parseInt(line.group(1)) > VERSION) {
      throw new InputException(
          Origin.of(file),
          "a newer Quantifield wrote this, in format " + line.group(1) + " of the run store",
          "Use that version, or choose another folder with --out.");
    }
  }

  public DataInputStream headerStream() {
    return new DataInputStream(new ByteArrayInputStream(header));
  }

  /** Copies doubles. The file is open only meanwhile, so that any number of them can be in use. */
  public void read(long from, int length, double[] target, int offset) {
    try (FileChannel channel = FileChannel.open(file)) {
      int most = CHUNK / Double.BYTES;
      ByteBuffer buffer = BUFFERS.get();
      for (int done = 0; done < length; done += most) {
        int step = Math.min(most, length - done);
        buffer.clear().limit(step * Double.BYTES);
        fill(buffer, channel, start + (from + done) * Double.BYTES);
        buffer.asDoubleBuffer().get(target, offset + done, step);
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static ByteBuffer littleEndian(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer fill(ByteBuffer buffer, FileChannel channel, long position)
      throws IOException {
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("it ends early");
      }
    }
    return buffer.flip();
  }

  private static void drain(ByteBuffer buffer, FileChannel channel) throws IOException {
    for (buffer.flip(); buffer.hasRemaining(); ) {
      channel.write(buffer);
    }
    buffer.clear();
  }
}
