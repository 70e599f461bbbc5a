package org.quantifield.surrogate.internal.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Star;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;

/**
 * Chooses for each output a form, and whether that is fitted to the output or to its logarithm. The
 * scale with the smaller leave-one-out error in the output's units wins. A star cannot tell them
 * apart, and gets no logarithm unless the study asks for it.
 *
 * <p>One choice serves a design as it grows. The scale that lost is first tried on the winner's
 * form, which costs no search. Many outputs share one form, but for those that it fits worst.
 */
public final class FormChoice {

  private static final int SHARED = -1;

  // At most so many outputs get a form each, and fewer where their matrices, a number for each pair
  // of runs, would be more than these.
  private static final int MOST_FORMS = 8;
  private static final double MOST_NUMBERS = 4e6;

  // An output leaves the shared form if its error there is so many times the median.
  private static final double POORLY_SHARED = 2;

  // The scale that lost gets a search if it comes within this factor on the winner's form, and
  // whenever the runs have doubled.
  // With more runs than these, a search is dear, and it gets one only if it wins on that form.
  private static final double PROMISING = 1.5;
  private static final int MOST_RUNS_FOR_BOTH = 500;

  private record Key(int output, boolean logarithmic) {}

  private final Supplier<Family.Search> newSearch;
  private final Map<Key, Family.Search> searches = new HashMap<>();
  private final Set<Integer> logarithmic = new HashSet<>();
  private final List<Integer> apart = new ArrayList<>();

  // For each output, the number of runs when both its scales were last searched.
  private final Map<Integer, Integer> contested = new HashMap<>();

  /** Each output and scale gets a new search. */
  public FormChoice(Supplier<Family.Search> newSearch) {
    this.newSearch = newSearch;
  }

  /**
   * The forms of the outputs that vary; one without outputs if none does, and none if the points
   * determine no form.
   */
  public List<FormGroup> choose(List<double[]> points, List<Response> outputs) {
    List<Integer> varying =
        IntStream.range(0, outputs.size()).filter(k -> outputs.get(k).varies()).boxed().toList();
    int room = (int) Math.min(MOST_FORMS, MOST_NUMBERS / points.size() / points.size());
    List<FormGroup> groups = new ArrayList<>();
    if (!varying.isEmpty() && varying.size() <= Math.max(1, room)) {
      varying.forEach(k -> separate(k, points, outputs).ifPresent(groups::add));
      return groups.size() == varying.size() ? groups : List.of();
    }
    apart.subList(Math.min(apart.size(), room), apart.size()).clear();
    Optional<FormGroup> shared =
        shared(varying.stream().filter(k -> !apart.contains(k)).toList(), points, outputs);
    if (shared.isEmpty()) {
      return List.of();
    }
    if (!Star.isOneAtATime(points)) {
      poorlyFitted(shared.get(), outputs).limit(room - apart.size()).forEach(apart::add);
    }
    SortedMap<Integer, Boolean> sharing = new TreeMap<>(shared.get().logarithmic());
    sharing.keySet().removeAll(apart);
    groups.add(new FormGroup(SHARED, shared.get().form(), sharing));
    apart.forEach(k -> separate(k, points, outputs).ifPresent(groups::add));
    return groups.size() == 1 + apart.size() ? groups : List.of();
  }

  private Optional<FormGroup> separate(int k, List<double[]> points, List<Response> outputs) {
    Response output = outputs.get(k);
    boolean taken = output.isLogarithmic(logarithmic.contains(k));
    Optional<FormGroup> first =
        fit(new Key(k, taken), new TreeMap<>(Map.of(k, taken)), points, outputs);
    if (first.isEmpty() || !output.hasChoice() || Star.isOneAtATime(points)) {
      return first;
    }
    double score = output.score(first.get().form(), taken);
    double rival = output.score(first.get().form(), !taken);
    boolean hopeful =
        points.size() <= MOST_RUNS_FOR_BOTH
            && (rival < PROMISING * score || points.size() >= 2 * contested.getOrDefault(k, 0));
    if (!hopeful && rival >= score) {
      return first;
    }
    contested.put(k, points.size());
    Optional<FormGroup> second =
        fit(new Key(k, !taken), new TreeMap<>(Map.of(k, !taken)), points, outputs)
            .filter(group -> output.score(group.form(), !taken) < score);
    if (second.isPresent()) {
      remember(k, !taken);
    }
    return second.or(() -> first);
  }

  /**
   * Each output takes the scale that is better on the shared form, which is then fitted to those
   * scales.
   */
  private Optional<FormGroup> shared(
      List<Integer> sharing, List<double[]> points, List<Response> outputs) {
    Key key = new Key(SHARED, false);
    SortedMap<Integer, Boolean> before = scales(sharing, outputs);
    Optional<FormGroup> first = fit(key, before, points, outputs);
    if (first.isEmpty() || Star.isOneAtATime(points)) {
      return first;
    }
    FittedForm form = first.get().form();
    for (int k : sharing) {
      Response output = outputs.get(k);
      remember(k, output.hasChoice() && output.score(form, true) < output.score(form, false));
    }
    SortedMap<Integer, Boolean> after = scales(sharing, outputs);
    return after.equals(before) ? first : fit(key, after, points, outputs);
  }

  private SortedMap<Integer, Boolean> scales(List<Integer> chosen, List<Response> outputs) {
    SortedMap<Integer, Boolean> scales = new TreeMap<>();
    chosen.forEach(k -> scales.put(k, outputs.get(k).isLogarithmic(logarithmic.contains(k))));
    return scales;
  }

  private void remember(int output, boolean taken) {
    if (taken) {
      logarithmic.add(output);
    } else {
      logarithmic.remove(output);
    }
  }

  private Optional<FormGroup> fit(
      Key key, SortedMap<Integer, Boolean> scales, List<double[]> points, List<Response> outputs) {
    return searches
        .computeIfAbsent(key, unknown -> newSearch.get())
        .fit(points, FormGroup.responses(scales, outputs, points.size()))
        .map(form -> new FormGroup(key.output, form, scales));
  }

  /** The outputs that a shared form fits much worse than most, the worst first. */
  private static Stream<Integer> poorlyFitted(FormGroup shared, List<Response> outputs) {
    Map<Integer, Double> errors = new TreeMap<>();
    shared
        .form()
        .leaveOneOut()
        .ifPresent(
            residuals ->
                shared
                    .logarithmic()
                    .forEach(
                        (k, taken) -> {
                          double[][] values = outputs.get(k).coordinates(taken);
                          errors.put(k, residuals.norm(values) / Responses.spread(values));
                        }));
    double median =
        errors.values().stream().sorted().skip(errors.size() / 2).findFirst().orElse(0.0);
    return errors.keySet().stream()
        .filter(k -> errors.getOrDefault(k, 0.0) > POORLY_SHARED * median)
        .sorted(Comparator.comparingDouble(k -> -errors.getOrDefault(k, 0.0)));
  }
}
