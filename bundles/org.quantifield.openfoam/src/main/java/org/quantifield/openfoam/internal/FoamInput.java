package org.quantifield.openfoam.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.NumberType;

/** The words and lists of one OpenFOAM file. Its header says whether lists are text or binary. */
final class FoamInput {
  private static final String PUNCTUATION = "(){}[];";
  private static final int MAX_WORD = 1 << 16;

  final FileCursor source;
  private final ByteBuffer bytes;
  private final Map<String, String> header = new HashMap<>();
  private NumberType label = NumberType.INT32;
  private NumberType scalar = NumberType.FLOAT64;
  private boolean binary;

  /**
   * Reads the header.
   *
   * @param inherited what holds where there is none, as in the later pieces of a collated file
   */
  private FoamInput(FileCursor source, Map<String, String> inherited) {
    this.source = source;
    bytes = source.bytes();
    header.putAll(inherited);
    if (peek() == 'F' && source.matches(bytes.position(), "FoamFile")) {
      word();
      expect('{');
      while (!accept('}')) {
        String key = word();
        StringBuilder value = new StringBuilder();
        while (!accept(';')) {
          value.append(word().replace("\"", ""));
        }
        header.put(key, value.toString());
      }
    }
    String arch = header("arch");
    binary = header("format").equals("binary");
    label = arch.contains("label=64") ? NumberType.INT64 : label;
    scalar = arch.contains("scalar=32") ? NumberType.FLOAT32 : scalar;
    bytes.order(arch.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** The file of a name, which may be compressed. */
  static Optional<Path> find(Path file) {
    return Stream.of(file, file.resolveSibling(file.getFileName() + ".gz"))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Opens a file: one input, or one for each piece of a collated file. */
  static List<FoamInput> open(Path name) {
    Path file = find(name).orElse(name);
    try {
      FileCursor source =
          file.toString().endsWith(".gz")
              ? FileCursor.unpack(
                  file, () -> new GZIPInputStream(Files.newInputStream(file), 1 << 16))
              : FileCursor.open(file);
      FoamInput whole = new FoamInput(source, Map.of());
      return whole.header("class").equals("decomposedBlockData") ? whole.pieces() : List.of(whole);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private List<FoamInput> pieces() {
    // Newer releases give the pieces' format and class here, and older ones in the first piece.
    Map<String, String> shared = new HashMap<>(header);
    shared.put("format", header.getOrDefault("data.format", header("format")));
    shared.put("class", header("data.class"));
    List<FoamInput> pieces = new ArrayList<>();
    while (peek() >= 0) {
      while (Character.isLetter(peek())) {
        word();
      }
      int length = source.count(source.integer(word()), 1, "bytes");
      expect('(');
      FileCursor part = source.fork();
      source.skip(length);
      part.bytes().limit(bytes.position());
      expect(')');
      accept(';');
      pieces.add(new FoamInput(part, pieces.isEmpty() ? shared : pieces.get(0).header));
    }
    if (pieces.isEmpty()) {
      throw source.error("the collated file has no pieces");
    }
    return pieces;
  }

  /** An entry of the header; empty if it has none. */
  String header(String key) {
    return header.getOrDefault(key, "");
  }

  /** The next character that is no space and no comment; -1 at the end. */
  int peek() {
    while (source.hasWord()) {
      int at = bytes.position();
      if (bytes.get(at) != '/' || !source.matches(at, "//") && !source.matches(at, "/*")) {
        return bytes.get(at) & 0xff;
      }
      skipPast(source.matches(at, "//") ? "\n" : "*/");
    }
    return -1;
  }

  /** Moves behind the next such text, or to the end. */
  void skipPast(String text) {
    int at = source.find(text);
    bytes.position(at < 0 ? bytes.limit() : at + text.length());
  }

  boolean accept(char punctuation) {
    boolean found = peek() == punctuation;
    source.skip(found ? 1 : 0);
    return found;
  }

  void expect(char punctuation) {
    if (!accept(punctuation)) {
      throw source.error("expected " + punctuation + " but found " + Names.quote(word()));
    }
  }

  /** A word, a number, a text with its quotes, or one mark of punctuation. */
  String word() {
    int first = peek();
    source.mark();
    if (first < 0) {
      throw source.error("the file ends too early");
    }
    int start = bytes.position();
    int end = start + 1;
    int limit = (int) Math.min(bytes.limit(), (long) start + MAX_WORD);
    if (first == '"') {
      while (end < limit && (bytes.get(end) != '"' || bytes.get(end - 1) == '\\')) {
        end++;
      }
      end = Math.min(end + 1, limit);
    } else if (PUNCTUATION.indexOf(first) < 0) {
      while (end < limit && !endsWord(end)) {
        end++;
      }
    }
    byte[] word = new byte[end - start];
    bytes.get(word);
    return new String(word, StandardCharsets.UTF_8);
  }

  private boolean endsWord(int at) {
    int c = bytes.get(at) & 0xff;
    return c <= ' '
        || c == '"'
        || PUNCTUATION.indexOf(c) >= 0
        || c == '/' && (source.matches(at, "//") || source.matches(at, "/*"));
  }

  /** A list of whole numbers that are not negative. */
  int[] labels() {
    double[] listed = list(label, 1);
    int[] labels = new int[listed.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = (int) listed[i];
      if (labels[i] != listed[i] || labels[i] < 0) {
        throw source.error("a list holds " + Numbers.exact(listed[i]) + " where an index belongs");
      }
    }
    return labels;
  }

  /** A list of scalars, vectors or tensors, with the components of each in turn. */
  double[] scalars(int components) {
    return list(scalar, components);
  }

  /** The list that follows a word such as {@code List<vector>}; empty if it holds no numbers. */
  Optional<double[]> typedList(String word) {
    String type = word.substring("List<".length()).replace(">", "");
    return switch (type) {
      case "label" -> Optional.of(list(label, 1));
      case "bool" -> Optional.of(list(NumberType.UINT8, 1));
      default -> FieldType.named(type).map(known -> scalars(known.components()));
    };
  }

  /** {@code n(a b c)}, {@code n{a}} for equal entries, or in a text file {@code (a b c)}. */
  private double[] list(NumberType type, int components) {
    if (peek() == '(' && !binary) {
      DoubleStream.Builder values = DoubleStream.builder();
      for (expect('('); !accept(')'); ) {
        Arrays.stream(entry(components)).forEach(values);
      }
      return values.build().toArray();
    }
    double count = (double) source.integer(word()) * components;
    if (accept('{')) {
      double[] entry = entry(components);
      expect('}');
      double[] values = new double[source.claim(count, Double.BYTES, "values")];
      Arrays.setAll(values, i -> entry[i % components]);
      return values;
    }
    if (count == 0 && peek() != '(') {
      return new double[0];
    }
    expect('(');
    double[] values =
        new double
            [source.claim(
                source.count(count, binary ? type.bytes() : 2, "values"), Double.BYTES, "values")];
    for (int i = 0; i < values.length; i += components) {
      if (binary) {
        for (int c = 0; c < components; c++) {
          values[i + c] = source.number(type);
        }
      } else {
        System.arraycopy(entry(components), 0, values, i, components);
      }
    }
    expect(')');
    return values;
  }

  private double[] entry(int components) {
    boolean enclosed = accept('(');
    double[] entry = new double[components];
    for (int c = 0; c < components; c++) {
      entry[c] = source.number(word());
    }
    if (enclosed) {
      expect(')');
    }
    return entry;
  }

  /** The nodes of each face, from a list of lists or from a compact list. */
  int[][] faces() {
    if (header("class").contains("Compact")) {
      int[] starts = labels();
      int[] nodes = labels();
      int[][] faces = new int[Math.max(starts.length - 1, 0)][];
      for (int face = 0; face < faces.length; face++) {
        if (starts[face] > starts[face + 1] || starts[face + 1] > nodes.length) {
          throw source.error("the offset of face " + face + " is outside the list");
        }
        faces[face] = Arrays.copyOfRange(nodes, starts[face], starts[face + 1]);
      }
      return faces;
    }
    int[][] faces =
        new int[source.claim(source.count(source.integer(word()), 4, "faces"), 20, "faces")][];
    expect('(');
    Arrays.setAll(faces, face -> labels());
    expect(')');
    return faces;
  }
}
