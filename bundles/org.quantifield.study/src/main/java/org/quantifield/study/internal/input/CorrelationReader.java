package org.quantifield.study.internal.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.internal.Copula;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.TabulatedInputs;

/** Reads the rank correlations of a scenario. */
final class CorrelationReader {
  private CorrelationReader() {}

  static Copula read(Setting settings, List<Parameter> parameters) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    double[][] ranks = Dense.identity(names.size());
    Set<Set<Integer>> pairs = new HashSet<>();
    SortedSet<Integer> correlated = new TreeSet<>();
    for (Setting entry : settings.asList()) {
      List<Setting> parts = entry.asList();
      if (parts.size() != 3) {
        throw entry.error(
            "expected two names and a number",
            "Write it like [[a, b, 0.6]], with a decimal point.");
      }
      int first = names.indexOf(parts.get(0).asChoice(names));
      int second = names.indexOf(parts.get(1).asChoice(names));
      double rank = parts.get(2).asNumber();
      if (first == second || !pairs.add(Set.of(first, second))) {
        throw entry.error("this pair repeats a name or an earlier pair", "Name each pair once.");
      }
      for (int j : new int[] {first, second}) {
        if (parameters.get(j).kind() == Parameter.Kind.CHOICE) {
          throw entry.error(
              names.get(j) + " is a choice, which has no order and so no rank correlation",
              "Write a scenario for each of its values, with the distributions that go with it.");
        }
      }
      if (Math.abs(rank) > 1) {
        throw entry.error(Numbers.exact(rank) + " is no correlation", "Give from -1 to 1.");
      }
      ranks[first][second] = rank;
      ranks[second][first] = rank;
      if (rank != 0) {
        correlated.addAll(List.of(first, second));
      }
    }
    return copula(correlated, ranks)
        .orElseThrow(
            () ->
                settings.error(
                    "the correlations among "
                        + Names.list(conflict(correlated, ranks).stream().map(names::get).toList())
                        + " are impossible together (their matrix is not positive definite)",
                    "Weaken them, or state the missing pairs: a pair left out counts as 0."));
  }

  /** The correlations that a table of runs shows, for a scenario that states none. */
  static Copula observed(TabulatedInputs table, List<String> names) {
    double[][] ranks = Dense.identity(names.size());
    SortedSet<Integer> correlated = new TreeSet<>();
    for (TabulatedInputs.RankCorrelation pair : table.correlations()) {
      int first = names.indexOf(pair.first());
      int second = names.indexOf(pair.second());
      ranks[first][second] = pair.coefficient();
      ranks[second][first] = pair.coefficient();
      correlated.addAll(List.of(first, second));
    }
    return copula(correlated, ranks).orElseThrow();
  }

  /** A set that is impossible, and possible without any one of its members. */
  private static SortedSet<Integer> conflict(SortedSet<Integer> all, double[][] ranks) {
    SortedSet<Integer> conflict = new TreeSet<>(all);
    for (Integer member : all) {
      conflict.remove(member);
      if (copula(conflict, ranks).isPresent()) {
        conflict.add(member);
      }
    }
    return conflict;
  }

  private static Optional<Copula> copula(SortedSet<Integer> chosen, double[][] ranks) {
    int[] members = chosen.stream().mapToInt(j -> j).toArray();
    double[][] part = new double[members.length][];
    Arrays.setAll(
        part, i -> Arrays.stream(members).mapToDouble(j -> ranks[members[i]][j]).toArray());
    return Copula.withRanks(members, part);
  }
}
