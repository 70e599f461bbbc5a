package org.quantifield.hdf.internal;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.filter.FilterManager;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.FileCursor;

/**
 * The arrays of one HDF5 file, read by jHDF within the limits of all formats. Links into other
 * files are refused, and whatever goes wrong in the library is reported as damage.
 */
public final class Hdf5File {
  /** The first bytes of the file, unless it has a user block. */
  public static final String MAGIC = "\u0089HDF\r\n";

  private static final int MAX_LINKS = 20;

  static {
    // jHDF logs through SLF4J, which would complain on standard error that nothing listens.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    FilterManager.addFilter(new BoundedDeflate());
  }

  private final FileCursor source;
  private final HdfFile file;

  /** Opens the bytes of a cursor. */
  public Hdf5File(FileCursor source) {
    this.source = source;
    file = guarded(() -> HdfFile.fromByteBuffer(source.bytes().duplicate()));
  }

  /** The file's cursor. */
  public FileCursor source() {
    return source;
  }

  private <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw source.error(
          "the HDF5 file cannot be read ("
              + Names.quote(Objects.toString(e.getMessage(), e.getClass().getSimpleName()))
              + ")",
          FileCursor.DAMAGED + " Of compressions, use gzip.");
    }
  }

  /** The names of what lies at the root. */
  public Set<String> names() {
    return guarded(() -> Set.copyOf(file.getChildren().keySet()));
  }

  private Dataset dataset(String path) {
    if (find(file, path, new int[1]) instanceof Dataset array) {
      return array;
    }
    throw source.error(Names.quote(path) + " is no array");
  }

  private Node find(Node start, String path, int[] links) {
    Node node = path.startsWith("/") ? file : start;
    for (String name : path.split("/")) {
      if (name.isEmpty()) {
        continue;
      }
      Node child = node instanceof Group group ? group.getChildren().get(name) : null;
      if (child == null) {
        throw source.error("there is no array " + Names.quote(path));
      }
      if (child instanceof Link link) {
        // The target of an external link is spelt FILE:PATH.
        if (link.getTargetPath().contains(":") || ++links[0] > MAX_LINKS) {
          throw source.error(
              Names.quote(path) + " is a link into another file, or into itself",
              "Copy the array into this file, as with h5copy.");
        }
        child = find(node, link.getTargetPath(), links);
      }
      node = child;
    }
    return node;
  }

  /** The length of each axis of an array. */
  public int[] shape(String path) {
    return guarded(() -> dataset(path).getDimensions());
  }

  /** The numbers of an array, with the last index running fastest. */
  public double[] numbers(String path, FileCursor budget) {
    return guarded(
        () -> {
          Dataset array = dataset(path);
          return claim(array, array.getDimensions(), budget) == 0
              ? new double[0]
              : flatten(
                  array.isScalar() ? new Object[] {array.getData()} : array.getDataFlat(), path);
        });
  }

  /** The numbers at one index of the first axis. */
  public double[] row(String path, int index, FileCursor budget) {
    return guarded(
        () -> {
          Dataset array = dataset(path);
          int[] shape = array.getDimensions().clone();
          long[] offset = new long[shape.length];
          offset[0] = index;
          shape[0] = 1;
          return claim(array, shape, budget) == 0
              ? new double[0]
              : flatten(array.getData(offset, shape), path);
        });
  }

  /** The letters of an array of single characters, with 0 for an empty one. */
  public String letters(String path) {
    return guarded(
        () -> {
          Dataset array = dataset(path);
          return claim(array, array.getDimensions(), source.fork()) > 0
                  && array.getDataFlat() instanceof String[] letters
              ? Arrays.stream(letters)
                  .map(letter -> letter.isEmpty() ? "\0" : letter.substring(0, 1))
                  .collect(Collectors.joining())
              : "";
        });
  }

  /** An attribute of an array that is a text; empty if there is none. */
  public String attribute(String path, String name) {
    return guarded(
        () -> {
          Attribute attribute = dataset(path).getAttribute(name);
          Object value = attribute == null || attribute.getSize() > 1000 ? "" : attribute.getData();
          return value instanceof String[] texts
              ? String.join("", texts)
              : value instanceof String text ? text : "";
        });
  }

  /** Reserves memory for the stored bytes, for jHDF's array and for ours, and for one chunk. */
  private static int claim(Dataset array, int[] shape, FileCursor budget) {
    double bytesEach =
        Math.max(1.0, (double) array.getSizeInBytes() / Math.max(1, array.getSize()));
    if (array instanceof ChunkedDataset chunked) {
      budget
          .fork()
          .claim(
              product(chunked.getChunkDimensions()) * bytesEach / Long.BYTES,
              Long.BYTES,
              "values in a chunk");
    }
    budget
        .fork()
        .claim(
            product(shape),
            (int) Math.min(2 * bytesEach + Double.BYTES, Integer.MAX_VALUE),
            "values");
    return budget.claim(product(shape), Double.BYTES, "values");
  }

  private static double product(int[] shape) {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  private double[] flatten(@Nullable Object data, String path) {
    if (data instanceof double[] numbers) {
      return numbers;
    }
    if (data instanceof Number number) {
      return new double[] {number.doubleValue()};
    }
    if (data instanceof Object[] rows) {
      return Arrays.stream(rows)
          .flatMapToDouble(row -> Arrays.stream(flatten(row, path)))
          .toArray();
    }
    if (data instanceof float[] numbers) {
      return IntStream.range(0, numbers.length).mapToDouble(i -> numbers[i]).toArray();
    }
    if (data instanceof int[] numbers) {
      return Arrays.stream(numbers).asDoubleStream().toArray();
    }
    if (data instanceof long[] numbers) {
      return Arrays.stream(numbers).asDoubleStream().toArray();
    }
    if (data instanceof short[] numbers) {
      return IntStream.range(0, numbers.length).mapToDouble(i -> numbers[i]).toArray();
    }
    if (data instanceof byte[] numbers) {
      return IntStream.range(0, numbers.length).mapToDouble(i -> numbers[i]).toArray();
    }
    throw source.error(
        "the array " + Names.quote(path) + " does not hold plain real numbers",
        "Write it as integers or floating-point numbers.");
  }
}
