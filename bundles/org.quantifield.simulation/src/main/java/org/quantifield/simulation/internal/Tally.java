package org.quantifield.simulation.internal;

/**
 * Counts of distinct points.
 *
 * @param started simulated by this campaign, with or without success
 * @param reused answered by a run that an earlier campaign started
 * @param failed without a result
 */
public record Tally(int started, int reused, int failed) {}
