package org.quantifield.formats.internal;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.NumberType;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/**
 * NumPy's array file, versions 1 to 3, after the description in {@code numpy.lib.format}. The first
 * axis runs over the entries and the others, in C order, over the components; axes of length 1 do
 * not count.
 */
public final class NpyFormat implements ResultFormat {
  private static final String MAGIC = "\u0093NUMPY";
  private static final int MAX_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([fiub])([1248])['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]{0,400})\\)");

  @Override
  public boolean recognizes(byte[] start) {
    return new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC);
  }

  @Override
  public Dataset read(Path file) throws IOException {
    return Dataset.of(read(FileCursor.open(file), TableFormat.VALUES));
  }

  /** Whether an array has plain real numbers, and at least one. */
  static boolean holdsNumbers(FileCursor source) {
    String header = header(source.fork());
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    return type.find()
        && NumberType.named(typeName(type.group(2), type.group(3))).isPresent()
        && !(shape.find() && List.of(shape.group(1).split("[\\sL,]+")).contains("0"));
  }

  static Field read(FileCursor source, String name) {
    String header = header(source);
    Matcher type = TYPE.matcher(header);
    Matcher order = ORDER.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!order.find() || !shape.find()) {
      throw source.error("the header lacks the array's order or shape");
    }
    NumberType stored =
        NumberType.named(type.find() ? typeName(type.group(2), type.group(3)) : "")
            .orElseThrow(
                () ->
                    source.error(
                        "the array does not hold plain real numbers: " + Names.quote(header),
                        "Save it as array.astype(float)."));
    source
        .bytes()
        .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    double[] sizes =
        Arrays.stream(shape.group(1).split("[\\sL,]+"))
            .filter(size -> !size.isEmpty())
            .mapToDouble(Double::parseDouble)
            .filter(size -> size != 1)
            .toArray();
    double total = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
    if (!(total > 0)) {
      throw source.error("the array is empty", "Check the program that wrote it.");
    }
    source.count(total, stored.bytes(), "values");
    double[] values = new double[source.claim(total, Double.BYTES, "values")];
    boolean fortran = order.group(1).equals("True");
    for (int i = 0; i < values.length; i++) {
      values[fortran ? inCOrder(i, sizes) : i] = source.number(stored);
    }
    int components = sizes.length < 2 ? 1 : values.length / (int) sizes[0];
    return new Field(name, Location.GLOBAL, components, values);
  }

  private static String header(FileCursor source) {
    if (!source.matches(0, MAGIC)) {
      throw source.error("this is no NumPy array file", "Write it with numpy.save.");
    }
    source.skip(MAGIC.length());
    source.bytes().order(ByteOrder.LITTLE_ENDIAN);
    double version = source.number(NumberType.UINT8);
    source.skip(1);
    double length = source.number(version == 1 ? NumberType.UINT16 : NumberType.UINT32);
    if (version < 1 || version > 3 || length > MAX_HEADER) {
      throw source.error("the header has an unknown version or is over the limit of 64 KiB");
    }
    int start = source.bytes().position();
    source.skip((long) length);
    return StandardCharsets.ISO_8859_1.decode(source.bytes().slice(start, (int) length)).toString();
  }

  private static String typeName(String kind, String bytes) {
    String family = kind.equals("f") ? "float" : kind.equals("i") ? "int" : "uint";
    return family + 8 * Integer.parseInt(bytes);
  }

  /** In Fortran's order the first index runs fastest, in C's the last. */
  private static int inCOrder(int position, double[] sizes) {
    int index = 0;
    int rest = position;
    for (double size : sizes) {
      index = index * (int) size + rest % (int) size;
      rest /= (int) size;
    }
    return index;
  }
}
