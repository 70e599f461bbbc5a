package org.quantifield.study.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.distributions.Choice;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Integers;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.Affine;
import org.quantifield.distributions.internal.Copula;
import org.quantifield.distributions.internal.Discrete;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Logarithm;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.Simulator;
import org.quantifield.simulation.internal.TabulatedInputs;

/**
 * One choice of distributions.
 *
 * @param joint of the scaled parameters
 * @param changed the parameters that it names
 */
public record Scenario(String name, JointDistribution joint, SortedSet<Integer> changed) {
  /** The scenarios of a map; one named base if it is absent. */
  public static List<Scenario> readAll(Setting settings, Simulator simulator) {
    List<Scenario> scenarios = new ArrayList<>();
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    settings
        .asMap()
        .forEach(
            (name, setting) -> {
              if (name.isBlank() || name.length() > 60 || !seen.add(name)) {
                throw setting.error(
                    "this name cannot be a folder's",
                    "Use 1 to 60 characters, and differ from other scenarios by more than case.");
              }
              scenarios.add(read(name, setting, simulator));
            });
    return scenarios.isEmpty() ? List.of(read("base", settings, simulator)) : scenarios;
  }

  private static Scenario read(String name, Setting setting, Simulator simulator) {
    List<Parameter> parameters = simulator.parameters();
    setting.allow("distributions", "correlations");
    List<String> names = parameters.stream().map(parameter -> parameter.name()).toList();
    List<Distribution> marginals = new ArrayList<>();
    parameters.forEach(parameter -> marginals.add(scaled(parameter, parameter.distribution())));
    SortedMap<Integer, Distribution> replaced = replacements(setting, parameters);
    replaced.forEach(
        (j, distribution) -> marginals.set(j, scaled(parameters.get(j), distribution)));
    SortedSet<Integer> changed = new TreeSet<>(replaced.keySet());
    Copula copula =
        !setting.get("correlations").isPresent() && simulator instanceof TabulatedInputs table
            ? CorrelationReader.observed(table, names)
            : CorrelationReader.read(setting.get("correlations"), parameters);
    Arrays.stream(copula.members()).forEach(changed::add);
    return new Scenario(name, new JointDistribution(List.copyOf(marginals), copula), changed);
  }

  /**
   * The distributions that a scenario's settings give, in the units of the parameters at these
   * indices.
   */
  public static SortedMap<Integer, Distribution> replacements(
      Setting scenario, List<Parameter> parameters) {
    List<String> names = parameters.stream().map(parameter -> parameter.name()).toList();
    SortedMap<Integer, Distribution> replaced = new TreeMap<>();
    Map<String, Setting> given = scenario.get("distributions").asMap();
    // Names come after patterns, so that they win.
    for (String key :
        given.keySet().stream()
            .sorted(Comparator.comparing(text -> !text.contains("*")))
            .toList()) {
      for (int j : matches(key, given.get(key), names)) {
        replaced.put(j, DistributionReader.replacing(given.get(key), parameters.get(j)));
      }
    }
    return replaced;
  }

  private static int[] matches(String key, Setting place, List<String> names) {
    String spelt = Names.find(key, names).orElse(key);
    Pattern pattern = Pattern.compile(Names.wildcard(spelt));
    int[] found =
        IntStream.range(0, names.size())
            .filter(j -> pattern.matcher(names.get(j)).matches())
            .toArray();
    if (found.length == 0) {
      throw place.error("no parameter has this name", Names.suggest(key, names));
    }
    return found;
  }

  /**
   * A distribution in scaled form. The usual ones come out exactly, whatever the units. Integers
   * and choices become {@link Discrete}.
   */
  public static Distribution scaled(Parameter parameter, Distribution distribution) {
    if (distribution instanceof Choice choice) {
      return Discrete.weighted(
          choice.labels().stream()
              .mapToDouble(label -> parameter.scale(parameter.parse(label).orElseThrow()))
              .toArray(),
          IntStream.range(0, choice.labels().size()).mapToDouble(choice::probability).toArray(),
          parameter.kind() != Parameter.Kind.CHOICE);
    }
    if (parameter.kind() == Parameter.Kind.LOGARITHMIC) {
      return scaled(
          new Parameter("", StrictMath.log(parameter.min()), StrictMath.log(parameter.max())),
          Logarithm.of(distribution));
    }
    if (distribution instanceof Integers whole) {
      return Discrete.even(whole.count(), k -> parameter.scale(whole.min() + k));
    }
    if (distribution.equals(new Uniform(parameter.min(), parameter.max()))) {
      return new Uniform(-Parameter.REACH, Parameter.REACH);
    }
    if (distribution instanceof Normal normal
        && parameter.min() == normal.mean() - Parameter.REACH * normal.std()
        && parameter.max() == normal.mean() + Parameter.REACH * normal.std()) {
      return Normal.STANDARD;
    }
    double factor = 2 * Parameter.REACH / (parameter.max() - parameter.min());
    return Affine.of(distribution, -factor * parameter.centre(), factor);
  }
}
