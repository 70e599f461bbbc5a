package org.quantifield.results.internal;

import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;

/** A statistic of every entry of an output, on its way into a file. */
public record ResultMap(FieldName name, Location location, double[] values) {
  /** As files hold it. */
  public Field field() {
    return new Field(name.name(), location, values);
  }
}
