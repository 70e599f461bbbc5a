package org.quantifield.study.internal.result;

/**
 * What a run would do.
 *
 * @param solves how many simulations it would start
 * @param exact false if that depends on results still to come
 */
public record Plan(int solves, boolean exact, String design) {}
