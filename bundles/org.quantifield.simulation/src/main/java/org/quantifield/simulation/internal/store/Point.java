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

/**
 * Parameter values by name, in the simulator's order.
 *
 * @param key a digest of the names and the exact values that does not depend on their order
 */
public record Point(List<String> names, double[] values, String key) {
  public Point(List<String> names, double[] values) {
    this(names, values, key(names, values));
  }

  private static String key(List<String> names, double[] values) {
    Fingerprint fingerprint = new Fingerprint();
    IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparing(names::get))
        .forEach(i -> fingerprint.add(names.get(i)).add(values[i]));
    return fingerprint.finish();
  }

  public Map<String, Double> byName() {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(names.get(i), values[i]);
    }
    return map;
  }

  public void write(DataOutputStream out) throws IOException {
    out.writeInt(values.length);
    for (int i = 0; i < values.length; i++) {
      out.writeUTF(names.get(i));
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
    for (int i = 0; i < values.length; i++) {
      names.add(in.readUTF().intern()); // Every record repeats them.
      values[i] = in.readDouble();
    }
    return new Point(names, values);
  }

  /** The point as {@code --at} takes it. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    byName().forEach((name, value) -> text.add(name + "=" + Numbers.exact(value)));
    return text.toString();
  }
}
