package org.quantifield.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.TextFiles;

/**
 * A cursor over the bytes of a file that mixes text and binary numbers. It checks every count
 * against what the file can hold before memory is taken for it, and its errors name the line.
 */
public final class FileCursor {
  /** The remedy for a file that no program should have written. */
  public static final String DAMAGED = "The file is damaged or incomplete; write it again.";

  /** Files of at least so many bytes are mapped into memory instead of copied. */
  private static final int MAPPED_FROM = 1 << 25;

  /** The longest line or word, in bytes. */
  private static final int MAX_LINE = 1 << 16;

  /** Memory that the content of any file may take, however small the file. */
  private static final long FREE_BYTES = 128L << 20;

  /** Further bytes of memory allowed for each byte of the file; this stops decompression bombs. */
  private static final long EXPANSION = 500;

  /** The share of the Java heap that the content of one file may take. */
  private static final double HEAP_SHARE = 0.75;

  private final Path file;
  private final ByteBuffer bytes;
  private final Function<String, InputException> errorFactory;
  private final boolean isWholeFile;
  private long size;
  private long claimed;
  private int start;
  private boolean binary;

  private FileCursor(
      Path file, ByteBuffer bytes, @Nullable Function<String, InputException> errors) {
    this.file = file;
    this.bytes = bytes;
    size = bytes.limit();
    isWholeFile = errors == null;
    errorFactory = errors != null ? errors : problem -> error(problem, DAMAGED);
  }

  /** Opens a file. UTF-16 becomes UTF-8, and a byte-order mark is skipped. */
  public static FileCursor open(Path file) throws IOException {
    ByteBuffer bytes = load(file);
    byte[] mark = new byte[Math.min(2, bytes.limit())];
    bytes.get(0, mark);
    Charset charset = TextFiles.charset(mark);
    if (charset.name().startsWith("UTF-16")) {
      bytes = StandardCharsets.UTF_8.encode(charset.decode(bytes));
    }
    FileCursor source = new FileCursor(file, bytes, null);
    while (source.matches(bytes.position(), "\u00ef\u00bb\u00bf")) {
      source.skip(3);
    }
    return source;
  }

  /** Opens a file whose first bytes say nothing about an encoding. */
  public static FileCursor openBinary(Path file) throws IOException {
    FileCursor source = new FileCursor(file, load(file), null);
    source.binary = true;
    return source;
  }

  /** Opens a stream that unpacks the file, or a part of it. */
  public interface Unpacker {
    /** A new stream, from the start. */
    InputStream open() throws IOException;
  }

  /**
   * A cursor over packed content. A large one is measured first, so that a bomb takes no memory.
   */
  public static FileCursor unpack(Path file, Unpacker unpacker) throws IOException {
    requireFile(file);
    long packed = Files.size(file);
    long limit = Math.min(FREE_BYTES + EXPANSION * packed, Integer.MAX_VALUE - 8);
    byte[] content;
    long length;
    try (InputStream in = unpacker.open()) {
      content = in.readNBytes(MAPPED_FROM);
      length = content.length;
      for (int read = content.length < MAPPED_FROM ? -1 : 0;
          read >= 0 && length <= limit;
          read = in.read(content)) {
        length += read;
      }
    }
    if (length > limit) {
      throw new InputException(
          Origin.of(file),
          "the content unpacks to more than the limit for a file of "
              + Numbers.count(packed)
              + " bytes",
          "If the file is sound, write it without compression.");
    }
    if (length >= MAPPED_FROM) {
      if (length > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
        throw outOfMemory(file);
      }
      content = new byte[(int) length];
      try (InputStream in = unpacker.open()) {
        in.readNBytes(content, 0, content.length);
      }
    }
    FileCursor source = new FileCursor(file, ByteBuffer.wrap(content), null);
    source.size = packed;
    return source;
  }

  /** A second cursor at this position, for a step whose memory counts alone. */
  public FileCursor fork() {
    FileCursor fork = new FileCursor(file, bytes.duplicate().order(bytes.order()), null);
    fork.size = size;
    fork.binary = binary;
    return fork;
  }

  /**
   * Makes errors name the line of the cursor's position, for a parser that reads the bytes itself.
   */
  public void mark() {
    start = bytes.position();
  }

  /** Makes later errors name no line, since they concern the file as a whole. */
  public void dropLine() {
    binary = true;
  }

  private static ByteBuffer load(Path file) throws IOException {
    requireFile(file);
    ByteBuffer bytes;
    try (FileChannel channel = FileChannel.open(file)) {
      if (channel.size() > Integer.MAX_VALUE) {
        throw new InputException(
            Origin.of(file),
            "the file is over the limit of 2 GiB",
            "Write fewer fields or steps, or compress the data.");
      }
      bytes =
          channel.size() < MAPPED_FROM
              ? ByteBuffer.wrap(Files.readAllBytes(file))
              : channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
    }
    if (!bytes.hasRemaining()) {
      throw new InputException(Origin.of(file), "the file is empty", DAMAGED);
    }
    return bytes;
  }

  /** Refuses a folder, and a pipe or device, whose reading might never end. */
  public static void requireFile(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(
          Origin.of(file),
          Files.isDirectory(file) ? "this is a folder" : "this is no ordinary file",
          "Name a file.");
    }
  }

  /** The error for a sound file that is too large for this process. */
  public static InputException outOfMemory(Path file) {
    return new InputException(
        Origin.of(file),
        "the file's content does not fit into the %s MB that Java may use"
            .formatted(Numbers.count(Runtime.getRuntime().maxMemory() >> 20)),
        "Raise that limit (-Xmx), or write fewer fields or steps.");
  }

  /** A cursor over a passage copied from this file, whose errors the function makes. */
  public FileCursor passage(ByteBuffer text, Function<String, InputException> errors) {
    return new FileCursor(file, text, errors);
  }

  /** Adds the size of a piece to that of this file, which raises the limit of {@link #claim}. */
  public void include(FileCursor part) {
    size += part.size;
  }

  /** The file. */
  public Path file() {
    return file;
  }

  /** The bytes, at the cursor's position. */
  public ByteBuffer bytes() {
    return bytes;
  }

  /** An error at what was read last. Once binary data has been read, lines mean nothing. */
  public InputException error(String problem, String remedy) {
    if (!isWholeFile) {
      return errorFactory.apply(problem);
    }
    int line = 1;
    for (int i = 0; i < start && !binary; i++) {
      line += bytes.get(i) == '\n' || bytes.get(i) == '\r' && !matches(i + 1, "\n") ? 1 : 0;
    }
    return new InputException(Origin.of(file, binary ? 0 : line), problem, remedy);
  }

  /** An error in a damaged file. */
  public InputException error(String problem) {
    return errorFactory.apply(problem);
  }

  /** Reserves memory for so many items. Refuses a count that is absurd for a file of this size. */
  public int claim(double count, int bytesEach, String what) {
    double total = claimed + count * bytesEach;
    if (count < 0 || count > Integer.MAX_VALUE / 8 || total > FREE_BYTES + EXPANSION * size) {
      throw new InputException(
          Origin.of(file),
          "the file announces %s %s, which is over the limit for a file of %s bytes"
              .formatted(Numbers.count((long) count), what, Numbers.count(size)),
          "If the count is right, write the file without compression and with fewer fields.");
    }
    if (total > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw outOfMemory(file);
    }
    claimed = (long) total;
    return (int) count;
  }

  /** A count from a header, if the rest of the file can hold so many items of that least size. */
  public int count(double count, int leastBytes, String what) {
    if (count < 0 || count * leastBytes > bytes.remaining() + 1.0) {
      throw error(
          "the file announces %s %s, but only %s bytes follow"
              .formatted(Numbers.count((long) count), what, Numbers.count(bytes.remaining())));
    }
    return (int) count;
  }

  /** Whether the ASCII text stands at that position, in any letter case. */
  public boolean matches(int position, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (i >= bytes.limit() - position
          || Character.toLowerCase((char) (bytes.get(position + i) & 0xff))
              != Character.toLowerCase(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Where the text, which starts with no letter, next stands; -1 if nowhere. */
  public int find(String text) {
    return find(text, bytes.limit());
  }

  /** Where the text next stands before the given end; -1 if nowhere. */
  public int find(String text, int end) {
    byte first = (byte) text.charAt(0);
    for (int i = bytes.position(); i < end; i++) {
      if (bytes.get(i) == first && matches(i, text)) {
        return i;
      }
    }
    return -1;
  }

  /** Whether a word follows. Skips the white space before it. */
  public boolean hasWord() {
    int at = bytes.position();
    while (at < bytes.limit() && isSpace(at)) {
      at++;
    }
    bytes.position(at);
    return at < bytes.limit();
  }

  /** Whether the next word starts so. Leaves the cursor where it is, for binary data may follow. */
  public boolean sees(String word) {
    int before = bytes.position();
    boolean seen = hasWord() && matches(bytes.position(), word);
    bytes.position(before);
    return seen;
  }

  /** The next run of characters between white space. */
  public String word() {
    int end = wordEnd();
    byte[] word = new byte[end - start];
    bytes.get(word);
    return new String(word, StandardCharsets.ISO_8859_1);
  }

  private int wordEnd() {
    if (!hasWord()) {
      throw ended();
    }
    start = bytes.position();
    int end = start;
    while (end < bytes.limit() && end - start < MAX_LINE && !isSpace(end)) {
      end++;
    }
    return end;
  }

  /** Reads a word that must be this one. */
  public void expect(String expected) {
    String word = word();
    if (!word.equalsIgnoreCase(expected)) {
      throw error("expected " + expected + " but found " + Names.quote(word));
    }
  }

  /** The rest of the line, without its end. */
  public String line() {
    if (!bytes.hasRemaining()) {
      throw ended();
    }
    start = bytes.position();
    int end = start;
    while (end < bytes.limit() && bytes.get(end) != '\n' && bytes.get(end) != '\r') {
      if (++end - start > MAX_LINE) {
        throw error("a line is over the limit of " + Numbers.count(MAX_LINE) + " characters");
      }
    }
    byte[] line = new byte[end - start];
    bytes.get(line);
    skip(matches(end, "\r\n") ? 2 : Math.min(1, bytes.remaining()));
    for (byte b : line) {
      if (b < 0) {
        return new String(line, TextFiles.charset(line));
      }
    }
    return new String(line, StandardCharsets.US_ASCII);
  }

  /** The next word as a whole number. */
  public long integer() {
    int end = wordEnd();
    long value = 0;
    int at = start;
    while (at < end && at - start < 18 && bytes.get(at) >= '0' && bytes.get(at) <= '9') {
      value = 10 * value + bytes.get(at++) - '0';
    }
    if (at < end) {
      return integer(word());
    }
    bytes.position(end);
    return value;
  }

  /** A word as a whole number. */
  public long integer(String word) {
    double value = Decimals.parse(word).orElse(Double.NaN);
    if (value != Math.rint(value)) {
      throw error("expected a whole number but found " + Names.quote(word));
    }
    return (long) value;
  }

  /** The next word as a number. */
  public double number() {
    return number(word());
  }

  /** A word as a number. */
  public double number(String word) {
    OptionalDouble value = Decimals.parse(word);
    if (value.isEmpty()) {
      throw error(
          "expected a number but found " + Names.quote(word),
          word.contains("**") ? Decimals.remedy(word) : DAMAGED);
    }
    return value.getAsDouble();
  }

  /** The next binary number. */
  public double number(NumberType type) {
    binary = true;
    if (bytes.remaining() < type.bytes()) {
      throw ended();
    }
    return type.read(bytes);
  }

  /** Moves on by so many bytes. */
  public void skip(long count) {
    if (count < 0 || count > bytes.remaining()) {
      throw ended();
    }
    bytes.position(bytes.position() + (int) count);
  }

  private boolean isSpace(int at) {
    byte b = bytes.get(at);
    return b == ' ' || b >= '\t' && b <= '\r' || b == 0x1a; // The last is DOS's end mark.
  }

  private InputException ended() {
    return error(isWholeFile ? "the file ends too early" : "there are too few values");
  }
}
