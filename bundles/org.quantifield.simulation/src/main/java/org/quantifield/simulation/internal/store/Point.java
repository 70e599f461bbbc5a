package org.quantifield.simulation.internal.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.internal.Numbers;
import org.quantifield.simulation.Parameter;

/**
 * Parameter values by name, in the simulator's order.
 *
 * @param labels for each parameter, the label if it is a choice, and otherwise empty
 * @param key a digest of the names and the exact values that does not depend on their order. A
 *     choice counts by its label, whose position may change with the study
 */
public record Point(List<String> names, double[] values, List<String> labels, String key) {
  // On disk, a label follows its parameter's name after this character.
  private static final char BEFORE_LABEL = '\0';

  private Point(List<String> names, double[] values, List<String> labels) {
    this(names, values, labels, key(names, values, labels));
  }

  /** The point at which parameters with these names have these values. */
  public static Point of(List<String> names, List<Parameter> parameters, double[] values) {
    return new Point(
        names,
        values,
        IntStream.range(0, values.length)
            .mapToObj(
                j -> parameters.get(j).labels().isEmpty() ? "" : parameters.get(j).text(values[j]))
            .toList());
  }

  private static String key(List<String> names, double[] values, List<String> labels) {
    Fingerprint fingerprint = new Fingerprint();
    IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparing(names::get))
        .forEach(
            i -> {
              if (labels.get(i).isEmpty()) {
                fingerprint.add(names.get(i)).add(values[i]);
              } else {
                fingerprint.add(names.get(i) + BEFORE_LABEL + labels.get(i));
              }
            });
    return fingerprint.finish();
  }

  /** The values as the parameters have them now; NaN for a label that they no longer have. */
  public Map<String, Double> byName(List<Parameter> parameters) {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(names.get(i), values[i]);
    }
    for (Parameter parameter : parameters) {
      int i = parameter.kind() == Parameter.Kind.CHOICE ? names.indexOf(parameter.name()) : -1;
      if (i >= 0) {
        map.put(
            parameter.name(),
            parameter.labels().contains(labels.get(i))
                ? parameter.parse(labels.get(i)).orElseThrow()
                : Double.NaN);
      }
    }
    return map;
  }

  public void write(DataOutputStream out) throws IOException {
    out.writeInt(values.length);
    for (int i = 0; i < values.length; i++) {
      out.writeUTF(names.get(i) + (labels.get(i).isEmpty() ? "" : BEFORE_LABEL + labels.get(i)));
      out.writeDouble(values[i]);
    }
  }

  public static Point read(DataInputStream in) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > in.available()) {
      throw new EOFException();
    }
    double[] values = new double[count];
    List<String> names = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      String[] parts = in.readUTF().split(String.valueOf(BEFORE_LABEL), 2);
      names.add(parts[0].intern()); // Every record repeats them.
      labels.add(parts.length > 1 ? parts[1].intern() : "");
      values[i] = in.readDouble();
    }
    return new Point(names, values, labels);
  }

  /** The point as {@code --at} takes it. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < values.length; i++) {
      text.add(
          names.get(i)
              + "="
              + (labels.get(i).isEmpty() ? Numbers.exact(values[i]) : labels.get(i)));
    }
    return text.toString();
  }
}
