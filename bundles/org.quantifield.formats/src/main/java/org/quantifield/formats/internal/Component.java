package org.quantifield.formats.internal;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.ComponentLayout.Kind;
import org.quantifield.mesh.Field;

/**
 * Which single number to take from each entry of a field with several components.
 *
 * @param word the value of the key {@code component}; empty if it is absent
 */
record Component(Setting setting, String word) {
  private static final String MAGNITUDE = "magnitude";
  private static final String MISES = "mises";
  private static final List<String> COMPLEX_PARTS = List.of("real", "imag", "phase");

  /** Parses a setting, which may be absent. Only a file can tell which names are valid. */
  static Component parse(Setting setting) {
    return new Component(
        setting,
        setting.isNumber() ? String.valueOf(setting.asInt(0, 1 << 28)) : setting.asText(""));
  }

  /**
   * One value for each entry of the field.
   *
   * @param labels the file's names for the components; none if it gives none
   */
  double[] of(Field field, List<String> labels, Path file) {
    if (field.components() == 1 && (word.isEmpty() || word.equals("0"))) {
      return field.values();
    }
    ComponentLayout layout = ComponentLayout.of(field.components(), labels);
    IntToDoubleFunction valueAt =
        stored(field, labels, layout)
            .or(() -> derived(field, layout))
            .orElseThrow(() -> refusal(field, labels, layout, file));
    return IntStream.range(0, field.size())
        .mapToDouble(entry -> valueAt.applyAsDouble(entry * field.components()))
        .toArray();
  }

  /** A component by its index, by its name in the file, or by its direction; in that order. */
  private Optional<IntToDoubleFunction> stored(
      Field field, List<String> labels, ComponentLayout layout) {
    String plain = ComponentLayout.normalised(word);
    List<String> plainLabels = labels.stream().map(ComponentLayout::normalised).toList();
    int index = word.matches("\\d{1,9}") ? Integer.parseInt(word) : -1;
    String direction =
        plain.matches("[123]{2}")
            ? plain.replace('1', 'x').replace('2', 'y').replace('3', 'z')
            : plain;
    OptionalInt found =
        IntStream.of(
                index < field.components() ? index : -1,
                onlyIndex(labels, word),
                onlyIndex(plainLabels, plain),
                layout.position(direction))
            .filter(position -> position >= 0 && !word.isEmpty())
            .findFirst();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(start -> field.values()[start + found.getAsInt()]);
  }

  private static int onlyIndex(List<String> names, String name) {
    return names.indexOf(name) == names.lastIndexOf(name) ? names.indexOf(name) : -1;
  }

  /** A number computed from several components, as a function of where an entry starts. */
  private Optional<IntToDoubleFunction> derived(Field field, ComponentLayout layout) {
    double[] all = field.values();
    String name = word.toLowerCase(Locale.ROOT);
    boolean complex = layout.kind() == Kind.COMPLEX;
    if (name.equals(MAGNITUDE) && layout.kind() != Kind.UNRELATED || name.isEmpty() && complex) {
      int[] parts =
          layout.kind() == Kind.AMPLITUDES
              ? layout.positions().values().stream().mapToInt(Integer::intValue).sorted().toArray()
              : IntStream.range(0, field.components()).toArray();
      return Optional.of(start -> magnitude(all, start, parts));
    }
    if (name.equals(MISES) && layout.hasMises()) {
      int[] at = IntStream.range(0, 9).map(i -> layout.position(i / 3, i % 3)).toArray();
      return Optional.of(start -> mises(all, start, at));
    }
    // A column of complex numbers is written as real in a run where all imaginary parts are zero.
    if (COMPLEX_PARTS.contains(name) && (complex || field.components() == 1)) {
      int real = complex ? layout.position("real") : 0;
      IntToDoubleFunction imaginary = start -> complex ? all[start + 1 - real] : 0 * all[start];
      return Optional.of(
          switch (name) {
            case "real" -> start -> all[start + real];
            case "imag" -> imaginary;
            default ->
                start ->
                    Math.toDegrees(Math.atan2(imaginary.applyAsDouble(start), all[start + real]));
          });
    }
    return Optional.empty();
  }

  private InputException refusal(
      Field field, List<String> labels, ComponentLayout layout, Path file) {
    int width = field.components();
    Set<String> choices = new LinkedHashSet<>();
    if (layout.kind() != Kind.AMPLITUDES) {
      choices.addAll(layout.positions().keySet());
    }
    labels.stream()
        .filter(label -> !label.isEmpty() && !choices.contains(label.toLowerCase(Locale.ROOT)))
        .forEach(choices::add);
    if (layout.kind() == Kind.COMPLEX) {
      choices.addAll(COMPLEX_PARTS);
    }
    if (layout.hasMises()) {
      choices.add(MISES);
    }
    if (layout.kind() != Kind.UNRELATED) {
      choices.add(MAGNITUDE);
    }
    String meaning =
        layout.kind() == Kind.UNRELATED
            ? ", whose names show no vector or tensor"
            : word.equalsIgnoreCase(MISES) && !labels.isEmpty()
                ? ", whose names show no whole tensor"
                : "";
    return setting.error(
        "the field %s of %s has %d component%s%s"
            .formatted(Names.quote(field.name()), file, width, width == 1 ? "" : "s", meaning),
        width == 1
            ? "Remove the key component."
            : "Set component to "
                + String.join(", ", choices)
                + ", or an index from 0 to "
                + (width - 1)
                + ".");
  }

  /** The root of the sum of squares of the components as stored, as ParaView shows it. */
  private static double magnitude(double[] all, int start, int[] parts) {
    double length = 0;
    for (int part : parts) {
      length = Math.hypot(length, all[start + part]);
    }
    return length;
  }

  /**
   * The von Mises stress of the tensor's symmetric part.
   *
   * @param at where each of the nine entries is stored, by rows; -1 for a shear that is zero
   */
  private static double mises(double[] all, int start, int[] at) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      double difference = all[start + at[4 * i]] - all[start + at[4 * j]];
      double shear =
          at[3 * i + j] < 0 ? 0 : (all[start + at[3 * i + j]] + all[start + at[3 * j + i]]) / 2;
      sum += difference * difference / 2 + 3 * shear * shear;
    }
    return Math.sqrt(sum);
  }
}
