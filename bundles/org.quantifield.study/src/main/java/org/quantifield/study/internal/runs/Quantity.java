package org.quantifield.study.internal.runs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Mask;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.simulation.internal.Output;

/**
 * What is taken from each sample of an output, over space, over time or both, and is then an output
 * like any other. Space comes first, but a single time is interpolated before anything else.
 *
 * <p>The steps that are linear come first and give the {@link #linearPart}, which has a surrogate
 * of the usual form. The steps after them are applied to its samples.
 *
 * @param of the simulator's output that it is taken from
 * @param timeFirst whether the step over time comes first
 * @param overRegion whether the step over space adds up many entries
 */
public record Quantity(
    String name, Output of, Reducer space, Reducer time, boolean timeFirst, boolean overRegion) {
  /** The quantity as an output. */
  public Output output() {
    return reduced(!space.keeps(), !time.keeps());
  }

  /** What is left of the output after the linear steps. */
  public Output linearPart() {
    return reduced(sumsSpaceFirst(), sumsTimeFirst());
  }

  private Output reduced(boolean overSpace, boolean overTime) {
    return new Output(
            name, overSpace ? Location.GLOBAL : of.location(), overSpace ? 1 : of.stateSize())
        .at(overTime ? Timeline.NONE : of.times());
  }

  /** Whether the step over space is among the linear ones. */
  public boolean sumsSpaceFirst() {
    return space.kind() == Reducer.Kind.SUM;
  }

  /** Whether the step over time is. */
  public boolean sumsTimeFirst() {
    return time.kind() == Reducer.Kind.SUM && (timeFirst || space.direction() == 0);
  }

  /** Whether all steps are linear. */
  public boolean isLinear() {
    return space.direction() == 0 && time.direction() == 0;
  }

  /** 1 if all further steps take the largest value, -1 if they take the smallest, and else 0. */
  public int direction() {
    if (space.isExtreme()) {
      return time.keeps() || sumsTimeFirst() || time.kind() == space.kind() ? space.direction() : 0;
    }
    return time.isExtreme() ? time.direction() : 0;
  }

  /** The entries of the linear part that count, at each of its times. */
  public int[] entries() {
    return sumsSpaceFirst() ? new int[1] : space.indices();
  }

  /** A map over a region has no value outside it. */
  Mask mask() {
    BitSet undefined = new BitSet();
    if (space.keeps()) {
      undefined.set(0, of.stateSize());
      Arrays.stream(space.indices()).forEach(undefined::clear);
    }
    return new Mask(undefined);
  }

  /** The quantity of one sample of the output, with 0 where it has no value. */
  public double[] apply(double[] values) {
    return reduce(linear(values), linearPart(), !sumsSpaceFirst(), !sumsTimeFirst());
  }

  /** The linear part of one sample of the output. */
  public double[] linear(double[] values) {
    return reduce(values, of, sumsSpaceFirst(), sumsTimeFirst());
  }

  private double[] reduce(double[] values, Output shape, boolean overSpace, boolean overTime) {
    int size = shape.stateSize();
    boolean inSpace = overSpace && !space.keeps();
    double[] states =
        !inSpace
            ? values
            : IntStream.range(0, shape.states())
                .mapToDouble(k -> space.apply(entry -> values[k * size + entry]))
                .toArray();
    if (!overTime || time.keeps()) {
      return states;
    }
    int left = inSpace ? 1 : size;
    double[] result = new double[left];
    for (int entry : inSpace ? new int[1] : entries()) {
      result[entry] = time.apply(k -> states[k * left + entry]);
    }
    return result;
  }

  /** Of some entries, the one with the largest value, or for the direction -1 the smallest. */
  public static int extremeEntry(double[] values, int[] entries, int direction) {
    return Arrays.stream(entries)
        .reduce((a, b) -> direction * values[b] > direction * values[a] ? b : a)
        .orElseThrow();
  }
}
