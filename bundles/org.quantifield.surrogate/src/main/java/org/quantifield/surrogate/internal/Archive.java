package org.quantifield.surrogate.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.numerics.internal.Dense;

/**
 * A file of texts and arrays that is written atomically and read only if it is whole. It is a gzip
 * stream, whose CRC-32 and length cover everything; inside, big-endian, stand a signature, the
 * format version and the items, each preceded by its length.
 */
public final class Archive {
  private static final String SIGNATURE = "Quantifield archive";
  private static final int VERSION = 2;

  private Archive() {}

  /** The digits of a field hardly compress, and trying takes a second for each million. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.NO_COMPRESSION);
    }
  }

  /** Writes a file. */
  public static void write(Path file, Consumer<Writer> content) {
    Writer writer = new Writer();
    writer.text(SIGNATURE).integer(VERSION);
    content.accept(writer);
    AtomicFiles.write(
        file,
        out -> {
          GZIPOutputStream packed = new QuickGzip(out);
          writer.writeTo(packed);
          packed.finish();
        });
  }

  /** Opens a file; empty if it is absent or, with a note, damaged. A newer version is refused. */
  public static Optional<Reader> open(Path file, Progress progress) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = new GZIPInputStream(raw, 1 << 16)) {
      Reader reader = new Reader(ByteBuffer.wrap(in.readAllBytes()));
      if (!reader.text().equals(SIGNATURE)) {
        throw new IOException("wrong signature");
      }
      int version = reader.integer();
      if (version > VERSION) {
        throw new InputException(
            Origin.of(file),
            "a newer Quantifield wrote this, in format " + version,
            "Use that version, or choose another folder with --out.");
      }
      reader.version = version;
      return Optional.of(reader);
    } catch (IOException | BufferUnderflowException e) {
      progress.note(file + " is damaged, and is made again from the stored runs.");
      return Optional.empty();
    }
  }

  /** Collects the items of a file. */
  public static final class Writer {
    /** So many numbers are encoded at a time. */
    private static final int CHUNK = 1 << 13;

    /** Some bytes, and an array after them, which may be too large to copy. */
    private record Part(byte[] head, double[] numbers) {}

    private final List<Part> parts = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private void writeTo(OutputStream out) throws IOException {
      ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * CHUNK);
      for (Part part : parts) {
        out.write(part.head);
        for (int from = 0; from < part.numbers.length; from += CHUNK) {
          int count = Math.min(CHUNK, part.numbers.length - from);
          buffer.asDoubleBuffer().put(part.numbers, from, count);
          out.write(buffer.array(), 0, Double.BYTES * count);
        }
      }
      bytes.writeTo(out);
    }

    /** Adds a whole number. */
    public Writer integer(int value) {
      bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
      return this;
    }

    /** Adds whole numbers. */
    public Writer integers(int[] values) {
      integer(values.length);
      Arrays.stream(values).forEach(this::integer);
      return this;
    }

    /** Adds a text. */
    public Writer text(String text) {
      byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
      integer(encoded.length).bytes.writeBytes(encoded);
      return this;
    }

    /** Adds numbers. */
    public Writer numbers(double... values) {
      parts.add(new Part(integer(values.length).bytes.toByteArray(), values));
      bytes.reset();
      return this;
    }

    /** Adds a list, each item by the given means. */
    public <T> Writer list(List<T> items, Consumer<T> item) {
      integer(items.size());
      items.forEach(item);
      return this;
    }

    /** Adds a matrix. */
    public Writer matrix(double[][] rows) {
      return list(List.of(rows), row -> numbers(row));
    }
  }

  /** Hands out the items in the order in which they were written. */
  public static final class Reader {
    private final ByteBuffer bytes;
    private int version;

    private Reader(ByteBuffer bytes) {
      this.bytes = bytes;
    }

    /** The version of the format that the file was written in. */
    public int version() {
      return version;
    }

    /** The next whole number. */
    public int integer() {
      return bytes.getInt();
    }

    /** The next whole numbers. */
    public int[] integers() {
      return IntStream.range(0, integer()).map(i -> integer()).toArray();
    }

    /** The next text. */
    public String text() {
      byte[] encoded = new byte[integer()];
      bytes.get(encoded);
      return new String(encoded, StandardCharsets.UTF_8);
    }

    /** The next numbers. */
    public double[] numbers() {
      double[] values = new double[integer()];
      bytes.asDoubleBuffer().get(values);
      bytes.position(bytes.position() + Double.BYTES * values.length);
      return values;
    }

    /** The next list. */
    public <T> List<T> list(Supplier<T> item) {
      List<T> items = new ArrayList<>();
      for (int left = integer(); left > 0; left--) {
        items.add(item.get());
      }
      return items;
    }

    /** The next matrix. */
    public double[][] matrix() {
      return Dense.of(list(this::numbers));
    }
  }
}
