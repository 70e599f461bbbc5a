package org.quantifield.simulation.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.quantifield.core.Fingerprint;
import org.quantifield.core.internal.Numbers;

/** Parameter values by name, in the simulator's order. */
record Point(List<String> names, double[] values) {
  /** A digest of the names and the exact values that does not depend on their order. */
  String key() {
    Fingerprint fingerprint = new Fingerprint();
    new TreeMap<>(byName()).forEach((name, value) -> fingerprint.add(name).add(value));
    return fingerprint.finish();
  }

  Map<String, Double> byName() {
    Map<String, Double> map = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      map.put(names.get(i), values[i]);
    }
    return map;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(values.length);
    for (int i = 0; i < values.length; i++) {
      out.writeUTF(names.get(i));
      out.writeDouble(values[i]);
    }
  }

  static Point read(DataInputStream in) throws IOException {
    double[] values = new double[in.readInt()];
    List<String> names = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      names.add(in.readUTF());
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
