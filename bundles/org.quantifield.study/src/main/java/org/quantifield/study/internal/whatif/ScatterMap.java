package org.quantifield.study.internal.whatif;

import org.quantifield.mesh.Field;

/**
 * The statistics of a whole output in a scenario, from so many samples.
 *
 * @param last whether no finer map follows
 */
public record ScatterMap(Field mean, Field std, Field quantile, int samples, boolean last) {}
