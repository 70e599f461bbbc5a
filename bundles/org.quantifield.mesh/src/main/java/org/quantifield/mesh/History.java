package org.quantifield.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.internal.Annex;

/**
 * An output over time. A simulator returns one by putting its {@link #fields()} into its dataset,
 * beside any others:
 *
 * <pre>{@code
 * return new Dataset(Optional.of(mesh), new History("T", Location.NODE, times, values).fields());
 * }</pre>
 *
 * <p>Each run may have its own times; Quantifield interpolates the runs to common ones. The arrays
 * are shared, not copied, and must not be changed.
 *
 * @param times finite and strictly rising; at least one
 * @param values all entries at the first time, then all at the second, and so on
 * @since 0.2
 */
public record History(String name, Location location, double[] times, double[] values) {
  /** Refuses times that do not rise, and values that are not the same number for each time. */
  public History {
    if (times.length == 0 || values.length % times.length != 0) {
      throw new IllegalArgumentException(
          values.length + " values at " + times.length + " times: " + name);
    }
    for (int k = 0; k < times.length; k++) {
      if (!Double.isFinite(times[k]) || k > 0 && times[k] <= times[k - 1]) {
        throw new IllegalArgumentException("The times of " + name + " do not rise at " + times[k]);
      }
    }
  }

  /** One number at each time. */
  public static History scalar(String name, double[] times, double[] values) {
    if (values.length != times.length) {
      throw new IllegalArgumentException(
          values.length + " values at " + times.length + " times: " + name);
    }
    return new History(name, Location.GLOBAL, times, values);
  }

  /** The history of that name in a dataset, if that output is one. */
  public static Optional<History> in(Dataset dataset, String name) {
    return dataset
        .field(name)
        .flatMap(
            field ->
                dataset
                    .field(Annex.TIMES.of(name))
                    .map(
                        times ->
                            new History(name, field.location(), times.values(), field.values())));
  }

  /** The number of entries at one time. */
  public int size() {
    return values.length / times.length;
  }

  /** A copy of the entries at one of the times, counted from 0. */
  public Field frame(int index) {
    return new Field(
        name, location, Arrays.copyOfRange(values, index * size(), (index + 1) * size()));
  }

  /** What stands for this in a dataset: a field with the values, and one with the times. */
  public List<Field> fields() {
    return List.of(
        new Field(name, location, values), new Field(Annex.TIMES.of(name), Location.GLOBAL, times));
  }
}
