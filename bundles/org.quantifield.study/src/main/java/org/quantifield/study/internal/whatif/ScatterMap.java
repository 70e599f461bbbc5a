package org.quantifield.study.internal.whatif;

import org.quantifield.mesh.Field;

/**
 * The statistics of a whole output in a scenario, from so many samples.
 *
 * @param asked the statistic that was asked for; NaN where it is undefined
 * @param last whether no finer map follows
 */
public record ScatterMap(Field mean, Field std, Field asked, int samples, boolean last) {}
