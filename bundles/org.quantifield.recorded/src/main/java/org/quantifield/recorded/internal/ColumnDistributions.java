package org.quantifield.recorded.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Choice;
import org.quantifield.distributions.internal.Copula;
import org.quantifield.distributions.internal.Empirical;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.TabulatedInputs;

/** The distributions of the parameters that the study does not declare. */
final class ColumnDistributions {
  /** The values of the key {@code distributions}. */
  enum Source {
    /** Each is uniform between the extremes of its column, and independent of the others. */
    UNIFORM,
    /** Each has the distribution of its column, with the columns' rank correlations. */
    OBSERVED
  }

  /** The chance that a table of independent uniform columns gets a finding. */
  private static final double FALSE_ALARMS = 0.01;

  /** The factor by which correlations are weakened, until a Gaussian copula can have them all. */
  private static final double SHRINKAGE = 0.98;

  private final Source source;
  private final boolean chosen;
  private final List<String> names = new ArrayList<>();
  // Those of numbers. Labels have no ranks, and so no correlations.
  private final Map<String, double[]> columns = new LinkedHashMap<>();

  ColumnDistributions(Setting setting) {
    source = setting.asChoice(Source.UNIFORM);
    chosen = setting.isPresent();
  }

  /** The parameter of a column that varies. */
  Parameter add(String name, double[] column, double min, double max) {
    names.add(name);
    columns.put(name, column);
    return source == Source.OBSERVED
        ? new Parameter(name, min, max, new Empirical(column))
        : new Parameter(name, min, max);
  }

  /** The choice of a column of text, from the number of rows with each label. */
  Parameter add(String name, Map<String, Integer> counts) {
    names.add(name);
    return new Parameter(
        name,
        new Choice(
            List.copyOf(counts.keySet()),
            counts.values().stream()
                .mapToDouble(count -> source == Source.OBSERVED ? count : 1)
                .toArray()));
  }

  List<String> assumedUniform() {
    return chosen ? List.of() : List.copyOf(names);
  }

  List<String> observed() {
    return source == Source.OBSERVED ? List.copyOf(names) : List.of();
  }

  /** The rank correlations of the observed columns. With few runs they may need weakening. */
  List<TabulatedInputs.RankCorrelation> correlations() {
    List<String> ranked = observed().stream().filter(columns::containsKey).toList();
    double[][] rho = SampleStatistics.rankCorrelations(ranked.stream().map(columns::get).toList());
    int[] all = IntStream.range(0, rho.length).toArray();
    while (rho.length > 0 && Copula.withRanks(all, rho).isEmpty()) {
      for (int i = 0; i < rho.length; i++) {
        for (int j = 0; j < rho.length; j++) {
          rho[i][j] *= i == j ? 1 : SHRINKAGE;
        }
      }
    }
    return pairs(ranked, rho).stream().filter(pair -> pair.coefficient() != 0).toList();
  }

  private static List<TabulatedInputs.RankCorrelation> pairs(List<String> names, double[][] rho) {
    List<TabulatedInputs.RankCorrelation> pairs = new ArrayList<>();
    for (int i = 0; i < rho.length; i++) {
      for (int j = i + 1; j < rho.length; j++) {
        pairs.add(new TabulatedInputs.RankCorrelation(names.get(i), names.get(j), rho[i][j]));
      }
    }
    return pairs;
  }

  /** Half of the false alarms go to the columns and half to their pairs (Bonferroni). */
  List<Finding> contradictions(List<String> inUse, boolean independent) {
    List<String> random =
        inUse.stream()
            .filter(columns::containsKey)
            .filter(name -> SampleStatistics.looksRandom(columns.get(name)))
            .toList();
    List<String> uneven =
        random.stream()
            .filter(
                name ->
                    SampleStatistics.uniformity(columns.get(name))
                        < FALSE_ALARMS / 2 / random.size())
            .toList();
    List<TabulatedInputs.RankCorrelation> pairs =
        pairs(
            random, SampleStatistics.rankCorrelations(random.stream().map(columns::get).toList()));
    List<String> correlated =
        pairs.stream()
            .filter(
                pair ->
                    independent
                        && SampleStatistics.independence(
                                pair.coefficient(), columns.get(pair.first()).length)
                            < FALSE_ALARMS / 2 / pairs.size())
            .map(
                pair ->
                    "%s and %s (%s)"
                        .formatted(
                            pair.first(), pair.second(), Numbers.rounded(pair.coefficient(), 2)))
            .toList();
    List<Finding> findings = new ArrayList<>();
    if (!uneven.isEmpty()) {
      findings.add(
          Finding.of(
              "not-uniform",
              "",
              "No distribution is declared for %s, so a uniform one is assumed, but the runs are far from uniform there. Declare the distributions, or add 'distributions: observed' to the simulator to take those of the columns ('distributions: uniform' keeps the assumption).",
              Names.list(uneven)));
    }
    if (!correlated.isEmpty()) {
      findings.add(
          Finding.of(
              "not-independent",
              "",
              "The parameters are assumed to be uniform and independent, but the runs show rank correlations of %s. Add 'distributions: observed' to the simulator to keep them ('distributions: uniform' keeps the assumption).",
              Names.list(correlated)));
    }
    return findings;
  }
}
