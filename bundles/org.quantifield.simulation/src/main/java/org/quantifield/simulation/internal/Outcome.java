package org.quantifield.simulation.internal;

import java.util.Optional;

/**
 * What became of one design point.
 *
 * @param snapshot its values, unless it failed
 * @param failure the point, the reason, the folder and the end of the log; empty on success
 */
public record Outcome(double[] point, Optional<Snapshot> snapshot, String failure) {}
