package org.quantifield.study.internal.result;

/**
 * Where an output is reported as a number.
 *
 * @param label for people; empty for a scalar
 * @param at a probe's coordinates; none for an output without a mesh
 * @param index the entry of such an output, else -1
 */
public record Place(String label, double[] at, int index) {}
