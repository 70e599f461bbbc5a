package org.quantifield.mesh;

/**
 * Named values. The array is shared, not copied, and must not be changed.
 *
 * @param values the components of each entry in turn
 */
public record Field(String name, Location location, int components, double[] values) {
  /** Refuses values that are no whole number of entries. */
  public Field {
    if (components < 1 || values.length % components != 0) {
      throw new IllegalArgumentException(values.length + " values in " + components + "s: " + name);
    }
  }

  /** A field with one component. */
  public Field(String name, Location location, double[] values) {
    this(name, location, 1, values);
  }

  /** A single number. */
  public static Field scalar(String name, double value) {
    return new Field(name, Location.GLOBAL, new double[] {value});
  }

  /** The number of entries. */
  public int size() {
    return values.length / components;
  }
}
