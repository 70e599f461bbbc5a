package org.quantifield.metamodel.internal;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Star;

/**
 * The coordinates in which a metamodel sees the scaled parameters.
 *
 * @param axes one for each parameter
 */
public record Axes(List<Axis> axes) {
  /** How one parameter becomes coordinates. */
  public sealed interface Axis {
    /** The number of coordinates. */
    default int size() {
      return 1;
    }

    /** Writes the coordinates of a value into the target, from an offset on. */
    void map(double value, double[] target, int offset);
  }

  /** The scaled value itself. */
  public record Plain() implements Axis {
    @Override
    public void map(double value, double[] target, int offset) {
      target[offset] = value;
    }
  }

  /**
   * The logarithm of the parameter, scaled to ±√3 again. Below a floor it goes on as its tangent,
   * since a scenario may reach 0 or change the sign.
   *
   * @param zero the scaled value at which the parameter is 0
   * @param floor as a multiple of the parameter's centre
   */
  public record Logarithmic(double zero, double floor, double factor, double shift)
      implements Axis {
    /** The axis on which two scaled values, both on the centre's side of zero, become ±√3. */
    public static Logarithmic between(double lower, double upper, double zero, double floor) {
      double first = StrictMath.log(1 - lower / zero);
      double factor = 2 * Star.REACH / (StrictMath.log(1 - upper / zero) - first);
      return new Logarithmic(zero, floor, factor, -Star.REACH - factor * first);
    }

    @Override
    public void map(double value, double[] target, int offset) {
      double multiple = 1 - value / zero;
      double logarithm =
          multiple >= floor
              ? StrictMath.log(multiple)
              : StrictMath.log(floor) + multiple / floor - 1;
      target[offset] = factor * logarithm + shift;
    }
  }

  /**
   * A choice as the corners of a simplex, so that no two of its values are nearer than others. Each
   * level has a coordinate, which is 1 where the choice has that level and -1 elsewhere.
   */
  public record Unordered(double[] levels) implements Axis {
    @Override
    public int size() {
      return levels.length;
    }

    @Override
    public void map(double value, double[] target, int offset) {
      int nearest = 0;
      for (int k = 0; k < levels.length; k++) {
        target[offset + k] = -1;
        nearest = Math.abs(levels[k] - value) < Math.abs(levels[nearest] - value) ? k : nearest;
      }
      target[offset + nearest] = 1;
    }
  }

  /** So many parameters as they are. */
  public static Axes plain(int dimension) {
    return new Axes(Collections.<Axis>nCopies(dimension, new Plain()));
  }

  /** Whether every parameter stays as it is. */
  public boolean isPlain() {
    return axes.stream().allMatch(Plain.class::isInstance);
  }

  /** The parameters whose logarithm is taken. */
  public int[] logarithmic() {
    return IntStream.range(0, axes.size())
        .filter(j -> axes.get(j) instanceof Logarithmic)
        .toArray();
  }

  /** A row of coordinates for each point. */
  public double[][] map(double[][] points) {
    if (isPlain()) {
      return points;
    }
    double[][] mapped = new double[points.length][axes.stream().mapToInt(Axis::size).sum()];
    int offset = 0;
    for (int j = 0; j < axes.size(); j++) {
      for (int i = 0; i < points.length; i++) {
        axes.get(j).map(points[i][j], mapped[i], offset);
      }
      offset += axes.get(j).size();
    }
    return mapped;
  }

  void write(Archive.Writer out) {
    out.list(
        axes,
        axis -> {
          if (axis instanceof Logarithmic log) {
            out.text("logarithmic").numbers(log.zero, log.floor, log.factor, log.shift);
          } else if (axis instanceof Unordered choice) {
            out.text("unordered").numbers(choice.levels);
          } else {
            out.text("plain").numbers();
          }
        });
  }

  static Axes read(Archive.Reader in) {
    return new Axes(in.list(() -> axis(in.text(), in.numbers())));
  }

  private static Axis axis(String kind, double[] numbers) {
    return switch (kind) {
      case "logarithmic" -> new Logarithmic(numbers[0], numbers[1], numbers[2], numbers[3]);
      case "unordered" -> new Unordered(numbers);
      default -> new Plain();
    };
  }
}
