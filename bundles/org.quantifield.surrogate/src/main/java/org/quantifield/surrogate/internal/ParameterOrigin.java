package org.quantifield.surrogate.internal;

/**
 * What scaling has removed from a parameter.
 *
 * @param zero the scaled value at which it is 0; NaN if there is none, as on a logarithmic scale
 */
public record ParameterOrigin(String name, double zero) {
  /** That of a coordinate which stands for nothing else. */
  public static final ParameterOrigin UNKNOWN = new ParameterOrigin("", Double.NaN);
}
