package org.quantifield.mesh;

/** What the entries of a field belong to. */
public enum Location {
  /** One entry for each node of the mesh. */
  NODE,
  /** One entry for each cell of the mesh. */
  CELL,
  /** Entries with no place: a scalar, or a plain list of numbers. */
  GLOBAL
}
