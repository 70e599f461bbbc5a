package org.quantifield.formats.internal.vtk;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.NumberType;

/** Keywords and arrays of a legacy VTK file. Keywords are text; binary arrays are big-endian. */
record LegacyInput(FileCursor source, boolean binary) {
  private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

  /** The next word as the name of an array, in which VTK writes a space as %20. */
  String name() {
    return unescape(source.word());
  }

  private static String unescape(String text) {
    String bytes =
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
    return TextFiles.decode(bytes.getBytes(StandardCharsets.ISO_8859_1));
  }

  double count() {
    long count = source.integer();
    if (count < 0) {
      throw source.error("the count " + count + " is negative");
    }
    return count;
  }

  double[] triple() {
    return new double[] {source.number(), source.number(), source.number()};
  }

  /** An array whose type is the next word. */
  double[] array(double count) {
    return array(count, source.word());
  }

  /** An array that starts on the next line. */
  double[] array(double count, String type) {
    if (binary) {
      source.line();
    }
    return values(count, type);
  }

  /** An array that starts here. Texts are passed over, and give no values. */
  double[] values(double count, String typeName) {
    String name = typeName.toLowerCase(Locale.ROOT);
    if (name.endsWith("string")) {
      skipTexts(source.count(count, 1, "texts"));
      return new double[0];
    }
    boolean packed = binary && name.equals("bit");
    NumberType type = type(name);
    source.count(packed ? count / 8 : count, binary ? type.bytes() : 2, "values");
    double[] values = new double[source.claim(count, Double.BYTES, "values")];
    for (int i = 0, bits = 0; i < values.length; i++) {
      if (packed) {
        bits = i % 8 == 0 ? (int) source.number(type) : bits;
        values[i] = bits >> 7 - i % 8 & 1;
      } else {
        values[i] = binary ? source.number(type) : source.number();
      }
    }
    return values;
  }

  /** Colours are bytes in a binary file, and fractions in a text file. */
  double[] colours(double count) {
    double[] values = array(count, "unsigned_char");
    Arrays.setAll(values, i -> binary ? values[i] : Math.floor(255 * values[i] + 0.5));
    return values;
  }

  /** A text is a line, or in binary follows a length whose first two bits give its own size. */
  private void skipTexts(int count) {
    if (!binary) {
      source.line();
    }
    for (int i = 0; i < count; i++) {
      if (binary) {
        int first = (int) source.number(NumberType.UINT8);
        long length = first & 0x3f;
        for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
          length = length << 8 | (int) source.number(NumberType.UINT8);
        }
        source.skip(length);
      } else {
        source.line();
      }
    }
  }

  /**
   * Reads the notes that may follow an array, up to the empty line that ends them.
   *
   * @return the names of the array's components; none if the notes give none
   */
  List<String> metadata(int components) {
    List<String> names = new ArrayList<>();
    if (source.sees("METADATA")) {
      source.word();
      source.line();
      while (source.bytes().hasRemaining()) {
        String line = source.line().strip();
        if (line.isEmpty()) {
          break;
        }
        // A component without a name has an empty line.
        while (line.equalsIgnoreCase("COMPONENT_NAMES") && names.size() < components) {
          names.add(unescape(source.line().strip()));
        }
      }
    }
    return names.stream().allMatch(String::isEmpty) ? List.of() : names;
  }

  private NumberType type(String name) {
    return switch (name) {
      case "char", "signed_char" -> NumberType.INT8;
      case "unsigned_char", "bit" -> NumberType.UINT8;
      case "short" -> NumberType.INT16;
      case "unsigned_short" -> NumberType.UINT16;
      case "int", "vtkidtype" -> NumberType.INT32;
      case "unsigned_int" -> NumberType.UINT32;
      case "long" -> NumberType.INT64;
      case "unsigned_long" -> NumberType.UINT64;
      case "float" -> NumberType.FLOAT32;
      case "double" -> NumberType.FLOAT64;
      default ->
          NumberType.named(name.replaceFirst("^vtktype", ""))
              .orElseThrow(() -> source.error("the type " + Names.quote(name) + " is unknown"));
    };
  }
}
