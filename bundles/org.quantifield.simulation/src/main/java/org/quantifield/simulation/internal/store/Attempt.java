package org.quantifield.simulation.internal.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One try at a point.
 *
 * @param folder the name of the solver's folder; empty for a simulator without one
 * @param reason why it failed; empty if it did not
 * @param misfit whether it failed only by disagreeing with other runs, so that reading it again
 *     would not help
 * @param warnings what to tell the user whenever the run is used
 */
public record Attempt(
    Point point,
    double seconds,
    String folder,
    String reason,
    boolean misfit,
    List<String> warnings) {
  /** How much of a point's key stands in the name of its folder. */
  public static final int KEY_DIGITS = 12;

  /** The name of a run's folder: a serial number and the start of the point's key. */
  public static final Pattern FOLDER_NAME =
      Pattern.compile("(\\d{4,9})-([0-9a-f]{" + KEY_DIGITS + "})");

  /** Reasons and warnings are cut to this many characters, which {@code writeUTF} always takes. */
  private static final int MAX_TEXT = 8000;

  public Attempt(Point point, double seconds, String folder) {
    this(point, seconds, folder, "", false, List.of());
  }

  public boolean failed() {
    return !reason.isEmpty();
  }

  public Attempt failing(String why) {
    String text = why.isBlank() ? "no reason was given" : cut(why.strip());
    return new Attempt(point, seconds, folder, text, false, List.of());
  }

  public Attempt notFitting(String why) {
    return new Attempt(point, seconds, folder, cut(why), true, List.of());
  }

  public Attempt warning(List<String> texts) {
    return new Attempt(point, seconds, folder, reason, misfit, texts);
  }

  private static String cut(String text) {
    return text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
  }

  public void write(DataOutputStream out) throws IOException {
    point.write(out);
    out.writeDouble(seconds);
    out.writeUTF(folder);
    out.writeUTF(reason);
    out.writeBoolean(misfit);
    out.writeUTF(cut(String.join("\n", warnings)));
  }

  public static Attempt read(DataInputStream in) throws IOException {
    return new Attempt(
        Point.read(in),
        in.readDouble(),
        in.readUTF(),
        in.readUTF(),
        in.readBoolean(),
        in.readUTF().lines().toList());
  }
}
