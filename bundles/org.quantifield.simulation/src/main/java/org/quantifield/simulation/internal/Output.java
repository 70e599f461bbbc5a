package org.quantifield.simulation.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Timeline;

/**
 * One named result of a simulator. A history is a longer field: all its entries at the first time,
 * then all at the second, and so on.
 *
 * @param size the number of values, at all times together
 * @param times none unless it is a history
 */
public record Output(String name, Location location, int size, Timeline times) {
  /** An output that is no history. */
  public Output(String name, Location location, int size) {
    this(name, location, size, Timeline.NONE);
  }

  public boolean isHistory() {
    return !times.isEmpty();
  }

  /** The number of times; 1 unless it is a history. */
  public int states() {
    return Math.max(1, times.count());
  }

  /** The number of values at one time. */
  public int stateSize() {
    return size / states();
  }

  /** The same output at other times, or at none. */
  public Output at(Timeline other) {
    return new Output(
        name, location, Math.multiplyExact(stateSize(), Math.max(1, other.count())), other);
  }

  /** Stored fits are found by a digest of this text, so it must never change. */
  @Override
  public String toString() {
    return "Output[name=" + name + ", location=" + location + ", size=" + size + "]";
  }

  /** Whether this is a history on the mesh, whose maps are a series of files. */
  public boolean isSeries() {
    return isHistory() && location != Location.GLOBAL;
  }

  /** The same output at so many of its times, from a first one on. */
  public Output window(int first, int count) {
    return count == states()
        ? this
        : at(new Timeline(IntStream.range(first, first + count).mapToDouble(times::get).toArray()));
  }

  /** Windows that cover all times in order, each with at most so many values or else one time. */
  public List<Output> windows(int values) {
    int count = Math.max(1, values / stateSize());
    return IntStream.iterate(0, first -> first < states(), first -> first + count)
        .mapToObj(first -> window(first, Math.min(count, states() - first)))
        .toList();
  }

  /** The index of the first time of one of its windows. */
  public int firstState(Output window) {
    return window.isHistory() ? times.nearest(window.times.first()) : 0;
  }
}
