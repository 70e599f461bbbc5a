package org.quantifield.slurm.internal;

/**
 * A job array as Slurm knows it. Each cluster has its own numbers.
 *
 * @param cluster empty for the default one
 */
record ArrayId(String cluster, long number) {}
