package org.quantifield.study.internal.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.KnownStructure;

/**
 * The uncertain inputs as a user thinks of them. The terms of a random field are many parameters,
 * but one input.
 *
 * @param groups the indices of the parameters of each input that has several
 */
public record Inputs(List<String> parameters, Map<String, int[]> groups) {
  static Inputs of(Simulator simulator) {
    List<String> names =
        simulator.parameters().stream().map(parameter -> parameter.name()).toList();
    Map<String, int[]> groups = new LinkedHashMap<>();
    if (simulator instanceof KnownStructure known) {
      known
          .parameterGroups()
          .forEach(
              (name, members) ->
                  groups.put(
                      names.contains(name) ? name + " field" : name,
                      members.stream().mapToInt(names::indexOf).toArray()));
    }
    return new Inputs(names, groups);
  }

  /** Each parameter alone, and then each group. */
  public List<int[]> sets() {
    return Stream.concat(
            IntStream.range(0, parameters.size()).mapToObj(j -> new int[] {j}),
            groups.values().stream())
        .toList();
  }

  /**
   * For each input, its position among the {@link #sets}. They are in the order of the parameters.
   */
  public Map<String, Integer> positions() {
    List<String> names = List.copyOf(groups.keySet());
    Map<String, Integer> positions = new LinkedHashMap<>();
    for (int j = 0; j < parameters.size(); j++) {
      int parameter = j;
      int group =
          IntStream.range(0, names.size())
              .filter(
                  k ->
                      Arrays.stream(groups.get(names.get(k)))
                          .anyMatch(member -> member == parameter))
              .findFirst()
              .orElse(-1);
      positions.put(
          group < 0 ? parameters.get(j) : names.get(group),
          group < 0 ? j : parameters.size() + group);
    }
    return positions;
  }

  /** A share for each input, from one for each parameter. */
  public Map<String, Double> added(double[] shares) {
    List<int[]> sets = sets();
    Map<String, Double> sums = new LinkedHashMap<>();
    positions()
        .forEach(
            (name, set) ->
                sums.put(name, Arrays.stream(sets.get(set)).mapToDouble(j -> shares[j]).sum()));
    return sums;
  }
}
