package org.quantifield.simulation.internal.execution;

import java.util.List;
import java.util.Map;

/**
 * How to start a solver in its folder. File names are relative to that folder.
 *
 * @param environment additions to the environment; PATH goes in front of the inherited one
 * @param input the file for standard input; empty for none
 * @param results the files that the solver is to write
 */
public record Launch(
    List<String> command, Map<String, String> environment, String input, List<String> results) {}
