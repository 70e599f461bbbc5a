package org.quantifield.simulation.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * One try at a point.
 *
 * @param folder the name of the solver's folder; empty for a simulator without one
 * @param reason why it failed; empty if it did not
 * @param log the end of the solver's log, kept for a failure
 */
record Attempt(Point point, double seconds, String folder, String reason, String log) {
  private static final int MAX_TEXT = 8000;

  Attempt(Point point, double seconds, String folder) {
    this(point, seconds, folder, "", "");
  }

  boolean failed() {
    return !reason.isEmpty();
  }

  Attempt failing(String why, String endOfLog) {
    return new Attempt(
        point, seconds, folder, why.isBlank() ? "no reason was given" : cut(why), cut(endOfLog));
  }

  private static String cut(String text) {
    return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
  }

  void write(DataOutputStream out) throws IOException {
    point.write(out);
    out.writeDouble(seconds);
    out.writeUTF(folder);
    out.writeUTF(reason);
    out.writeUTF(log);
  }

  static Attempt read(DataInputStream in) throws IOException {
    return new Attempt(Point.read(in), in.readDouble(), in.readUTF(), in.readUTF(), in.readUTF());
  }
}
