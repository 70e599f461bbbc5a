package org.quantifield.simulation.internal;

import org.quantifield.mesh.Location;

/** One named result of a simulator, with its number of entries. */
public record Output(String name, Location location, int size) {
  /** Stored fits are found by a digest of this text, so it must never change. */
  @Override
  public String toString() {
    return "Output[name=" + name + ", location=" + location + ", size=" + size + "]";
  }
}
