package org.quantifield.statistics.internal.p2;

import java.util.Arrays;
import org.quantifield.numerics.internal.Simd;

/**
 * The P² markers of {@link P2#WIDTH} entries, in plain Java; {@link VectorMarkers} overrides the
 * loops. Markers of similar entries move at the same samples, so most samples are merely counted.
 */
public class ScalarMarkers {
  public static final int WIDTH = P2.WIDTH;

  /** Where the positions start in the {@link #state}. */
  static final int POSITIONS = P2.MARKERS * WIDTH;

  /** A row of heights for each marker, then one of positions for each. */
  final double[] state = new double[2 * POSITIONS];

  private final double probability;

  public ScalarMarkers(double probability) {
    this.probability = probability;
  }

  /** The vector implementation if the Vector API is switched on, else this one. */
  public static ScalarMarkers best(double probability) {
    return Simd.isOn() ? VectorMarkers.create(probability) : new ScalarMarkers(probability);
  }

  /** Takes the first five samples, a row for each. */
  final void start(double[] samples) {
    double[] first = new double[P2.MARKERS];
    for (int i = 0; i < WIDTH; i++) {
      for (int marker = 0; marker < first.length; marker++) {
        first[marker] = samples[marker * WIDTH + i];
      }
      Arrays.sort(first);
      for (int marker = 0; marker < first.length; marker++) {
        state[marker * WIDTH + i] = first[marker];
        state[POSITIONS + marker * WIDTH + i] = marker;
      }
    }
  }

  /** Takes {@code count} further samples, after {@code earlier} ones have been taken. */
  public final void advance(double[] samples, int count, int earlier) {
    for (int k = 0; k < count; k++) {
      double last = earlier + k;
      double low = last * (probability / 2);
      double middle = last * probability;
      double high = last * ((1 + probability) / 2);
      int due = observe(samples, k * WIDTH, low, middle, high);
      if ((due & 1) != 0) {
        extend(samples, k * WIDTH);
      }
      if ((due & 2) != 0) {
        adjust(1, low);
      }
      if ((due & 4) != 0) {
        adjust(2, middle);
      }
      if ((due & 8) != 0) {
        Arrays.fill(state, POSITIONS + 4 * WIDTH, 2 * POSITIONS, last);
        adjust(3, high);
      }
    }
  }

  /** The estimate of each entry. */
  final double[] estimates() {
    return Arrays.copyOfRange(state, 2 * WIDTH, 3 * WIDTH);
  }

  /**
   * Updates the inner markers' positions for one sample of every entry, and compares them with the
   * desired positions {@code low}, {@code middle} and {@code high}.
   *
   * @return bit 0 if an outer marker may have to move, and bits 1 to 3 likewise for the inner ones
   */
  int observe(double[] samples, int at, double low, double middle, double high) {
    return 1
        | count(samples, at, 1, low) << 1
        | count(samples, at, 2, middle) << 2
        | count(samples, at, 3, high) << 3;
  }

  private int count(double[] samples, int at, int marker, double desired) {
    int near = 1;
    for (int i = 0; i < WIDTH; i++) {
      double position = state[POSITIONS + marker * WIDTH + i];
      if (samples[at + i] < state[marker * WIDTH + i]) {
        state[POSITIONS + marker * WIDTH + i] = ++position;
      }
      if (Math.abs(desired - position) >= 1) {
        near = 0;
      }
    }
    return 1 - near;
  }

  private void extend(double[] samples, int at) {
    for (int i = 0; i < WIDTH; i++) {
      double sample = samples[at + i];
      if (sample < state[i]) {
        state[i] = sample;
      }
      if (sample > state[4 * WIDTH + i]) {
        state[4 * WIDTH + i] = sample;
      }
    }
  }

  /** Moves one inner marker of every entry, where it lags or leads by a whole position. */
  void adjust(int marker, double desired) {
    for (int i = marker * WIDTH; i < (marker + 1) * WIDTH; i++) {
      double n = state[POSITIONS + i];
      double up = state[POSITIONS + WIDTH + i] - n;
      double down = n - state[POSITIONS - WIDTH + i];
      double gap = desired - n;
      double d = gap >= 1 && up > 1 ? 1 : gap <= -1 && down > 1 ? -1 : 0;
      if (d != 0) {
        state[i] = P2.moved(state[i - WIDTH], state[i], state[i + WIDTH], down, up, d);
        state[POSITIONS + i] = n + d;
      }
    }
  }
}
