package org.quantifield.hdf.internal.xdmf;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.Latest;
import org.quantifield.formats.internal.io.ListedFiles;
import org.quantifield.formats.internal.io.NumberType;
import org.quantifield.hdf.internal.Hdf5File;

/** Reads the numbers of data items, which stand in the XML itself, in HDF5 or in a binary file. */
final class DataItems {
  private static final int MAX_NESTING = 4;

  final Pointers pointers;
  private final FileCursor source;
  private final Latest<Hdf5File> container = new Latest<>();
  private final Set<Path> counted = new HashSet<>();
  private FileCursor budget;

  DataItems(Pointers pointers, FileCursor source) {
    this.pointers = pointers;
    this.source = source;
    budget = source;
  }

  /** Starts a step, whose memory counts alone. */
  void startStep() {
    budget = source.fork();
  }

  /** What the present step's memory counts towards. */
  FileCursor budget() {
    return budget;
  }

  /** The first data item of an element. */
  XmlElement of(XmlElement parent) {
    return pointers.children(parent, "DataItem").stream()
        .findFirst()
        .orElseThrow(() -> parent.error("the element " + parent.name + " has no DataItem"));
  }

  /** Whether an item's values would have to be computed. */
  static boolean isFunction(XmlElement item) {
    return item.word("itemtype", "type").matches("function|coordinates?|tree|collection");
  }

  /** The file that holds an item's numbers, unless the XML does. */
  Optional<Path> file(XmlElement item) {
    String format = item.word("format");
    if (!format.matches("hdf5?|binary")
        || !item.children.isEmpty()
        || !item.get("reference").isEmpty()) {
      return Optional.empty();
    }
    String name = format.equals("binary") ? item.text() : item.text().substring(0, split(item));
    Path file = ListedFiles.resolve(source.file(), name.strip(), item.origin());
    // Writers record the folder that they ran in, and the two files move together.
    Path beside = source.file().resolveSibling(String.valueOf(file.getFileName()));
    return Optional.of(Files.exists(file) || !Files.exists(beside) ? file : beside);
  }

  /** Where the colon stands in FILE:PATH, which is not that of a drive. */
  private static int split(XmlElement item) {
    int colon = item.text().indexOf(':', item.text().matches("(?s)[A-Za-z]:[\\\\/].*:.*") ? 2 : 0);
    if (colon < 0) {
      throw item.error("expected FILE:PATH but found " + Names.quote(item.text()));
    }
    return colon;
  }

  double[] read(XmlElement item) throws IOException {
    return read(item, 0);
  }

  private double[] read(XmlElement item, int nesting) throws IOException {
    if (isFunction(item) || nesting > MAX_NESTING) {
      throw new InputException(
          item.origin(),
          "a DataItem that is computed from others is not supported",
          "Write the array itself.");
    }
    if (item.word("itemtype", "type").equals("hyperslab")) {
      return slab(item, nesting);
    }
    double[] shape = item.numbers("dimensions");
    double size = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    Optional<Path> file = file(item);
    double[] values =
        file.isEmpty()
            ? inline(item)
            : item.word("format").equals("binary")
                ? binary(item, open(file.get()), size)
                : container
                    .get(file.get(), () -> new Hdf5File(open(file.get())))
                    .numbers(item.text().substring(split(item) + 1).strip(), budget);
    if (shape.length > 0 && values.length != size) {
      throw item.error(
          "there are %s values where %s are announced"
              .formatted(Numbers.count(values.length), Numbers.count((long) size)));
    }
    return values;
  }

  private FileCursor open(Path file) {
    FileCursor opened = ListedFiles.open(file, true);
    if (counted.add(file)) {
      if (budget != source) {
        budget.include(opened);
      }
      source.include(opened);
    }
    return opened;
  }

  private double[] inline(XmlElement item) {
    FileCursor text = source.passage(StandardCharsets.ISO_8859_1.encode(item.text()), item::error);
    DoubleStream.Builder values = DoubleStream.builder();
    while (text.hasWord()) {
      budget.claim(1, Double.BYTES, "more value");
      values.add(text.number());
    }
    return values.build().toArray();
  }

  private double[] binary(XmlElement item, FileCursor file, double size) {
    String kind = item.word("numbertype", "datatype");
    long bytes =
        kind.endsWith("char")
            ? 1
            : (long) Arrays.stream(item.numbers("precision")).findFirst().orElse(4);
    NumberType type =
        NumberType.named(
                (kind.isEmpty() ? "float" : kind.replace("char", "int")) + Byte.SIZE * bytes)
            .filter(known -> item.word("compression").matches("|raw"))
            .orElseThrow(() -> item.error("the type or the compression of the numbers is unknown"));
    file.bytes()
        .order(item.word("endian").equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    file.skip((long) Arrays.stream(item.numbers("seek")).sum());
    double[] values =
        new double[budget.claim(file.count(size, type.bytes(), "values"), Double.BYTES, "values")];
    Arrays.setAll(values, i -> file.number(type));
    return values;
  }

  /** A part of the second child, by the first one's start, stride and count along each axis. */
  private double[] slab(XmlElement item, int nesting) throws IOException {
    List<XmlElement> parts = pointers.children(item, "DataItem");
    double[] shape = parts.size() == 2 ? parts.get(1).numbers("dimensions") : new double[0];
    int rank = shape.length;
    double[] choice = rank == 0 ? shape : read(parts.get(0), nesting + 1);
    if (rank == 0
        || choice.length != 3 * rank
        || Arrays.stream(choice).anyMatch(n -> !(n >= 0) || n != Math.rint(n))
        || IntStream.range(0, rank)
            .anyMatch(
                a ->
                    choice[a] + choice[rank + a] * (choice[2 * rank + a] - 1) >= shape[a]
                        || shape[a] != Math.rint(shape[a]))) {
      throw item.error("the hyperslab does not fit its array");
    }
    double[] whole = read(parts.get(1), nesting + 1);
    double[] values =
        new double
            [budget.claim(
                Arrays.stream(choice, 2 * rank, 3 * rank).reduce(1, (a, b) -> a * b),
                Double.BYTES,
                "values")];
    for (int i = 0; i < values.length; i++) {
      double index = 0;
      double stride = 1;
      for (int axis = rank - 1, rest = i;
          axis >= 0;
          stride *= shape[axis], rest /= (int) choice[2 * rank + axis--]) {
        index += stride * (choice[axis] + choice[rank + axis] * (rest % choice[2 * rank + axis]));
      }
      values[i] = whole[(int) index];
    }
    return values;
  }
}
