package org.quantifield.simulation.internal;

import org.quantifield.mesh.Location;

/** One named result of a simulator, with its number of entries. */
public record Output(String name, Location location, int size) {}
