package org.quantifield.study;

import java.util.Map;
import org.quantifield.mesh.Dataset;
import org.quantifield.simulation.SimulationException;

/** A simulator given as Java code; see {@link Analysis#withModel}. */
@FunctionalInterface
public interface Model {
  /**
   * Simulates one point. Several threads call it at once, unless the study says {@code executor:
   * {jobs: 1}}. Every run returns fields of the same names, each with one component. For an output
   * over time, return the fields of a {@link org.quantifield.mesh.History}.
   *
   * @param point each parameter's value, by name and in the study's order. A choice among texts
   *     gives the position of its label, from 0
   * @throws SimulationException if this point has no result; other points go on
   */
  Dataset simulate(Map<String, Double> point) throws SimulationException;
}
