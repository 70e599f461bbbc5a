package org.quantifield.formats.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Field;

/** Which single number to take from each entry of a vector or tensor field. */
record Component(Setting setting, String word) {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> SYMMETRIC = List.of("xx", "yy", "zz", "xy", "yz", "xz");
  private static final List<String> FULL =
      List.of("xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz");
  private static final String MAGNITUDE = "magnitude";
  private static final String MISES = "mises";

  /** Parses a setting, which may be absent. */
  static Component parse(Setting setting) {
    if (!setting.isPresent()) {
      return new Component(setting, "");
    }
    List<String> words =
        Stream.of(AXES, FULL, List.of(MAGNITUDE, MISES)).flatMap(List::stream).toList();
    return new Component(
        setting,
        setting.isNumber() ? String.valueOf(setting.asInt(0, 1 << 28)) : setting.asChoice(words));
  }

  /** One value for each entry of the field. */
  double[] of(Field field, Path file) {
    int width = field.components();
    double[] all = field.values();
    if (width == 1 && (word.isEmpty() || word.equals("0"))) {
      return all;
    }
    boolean tensor = width == 6 || width == 9;
    int index = index(word, width);
    IntToDoubleFunction value;
    if (word.equals(MAGNITUDE)) {
      value = entry -> magnitude(all, entry * width, width);
    } else if (word.equals(MISES) && tensor) {
      int[] at = SYMMETRIC.stream().mapToInt(name -> index(name, width)).toArray();
      int[] mirror = Stream.of("yx", "zy", "zx").mapToInt(name -> index(name, width)).toArray();
      value = entry -> mises(all, entry * width, at, mirror);
    } else if (index >= 0 && index < width) {
      value = entry -> all[entry * width + index];
    } else {
      String names =
          tensor
              ? String.join(", ", SYMMETRIC) + ", mises, "
              : width <= 3 ? String.join(", ", AXES.subList(0, width)) + ", " : "";
      throw setting.error(
          "the field %s of %s has %d component%s"
              .formatted(Names.quote(field.name()), file, width, width == 1 ? "" : "s"),
          "Set component to " + names + "magnitude, or an index from 0 to " + (width - 1) + ".");
    }
    return IntStream.range(0, field.size()).mapToDouble(value).toArray();
  }

  private static int index(String word, int width) {
    if (word.matches("\\d+")) {
      return Integer.parseInt(word);
    }
    String mirrored = new StringBuilder(word).reverse().toString();
    return switch (width) {
      case 2, 3 -> AXES.indexOf(word);
      case 6 -> Math.max(SYMMETRIC.indexOf(word), SYMMETRIC.indexOf(mirrored));
      case 9 -> FULL.indexOf(word);
      default -> -1;
    };
  }

  /** The root of the sum of squares of the components as stored, as ParaView shows it. */
  private static double magnitude(double[] all, int start, int width) {
    double length = 0;
    for (int i = start; i < start + width; i++) {
      length = Math.hypot(length, all[i]);
    }
    return length;
  }

  /** The von Mises stress of the tensor's symmetric part. */
  private static double mises(double[] all, int start, int[] at, int[] mirror) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      double difference = all[start + at[i]] - all[start + at[(i + 1) % 3]];
      double shear = (all[start + at[i + 3]] + all[start + mirror[i]]) / 2;
      sum += difference * difference / 2 + 3 * shear * shear;
    }
    return Math.sqrt(sum);
  }
}
