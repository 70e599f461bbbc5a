package org.quantifield.surrogate.internal.coarse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.FastSvd;
import org.quantifield.surrogate.internal.OutputRuns;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Snapshots;
import org.quantifield.surrogate.internal.choice.FormChoice;
import org.quantifield.surrogate.internal.choice.FormGroup;
import org.quantifield.surrogate.internal.choice.Response;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.logarithm.Signs;

/**
 * Chooses how each output is lifted, by the leave-one-out error at the fine points in the output's
 * units. Two models compete on the output's scale and on that of its logarithm: a {@link
 * KernelBlend}, and a form fitted to the difference. So do the same two without the coarse runs,
 * which shows whether those help.
 */
final class LiftSearch {
  // The coarse runs are used only if the error is then so many times smaller.
  static final double LEAST_GAIN = 1.2;
  // The same for logarithms, which may win by chance where an output varies little.
  private static final double LOG_HANDICAP = 1.15;
  // A form with fitted lengths needs so many times the runs of a plane. With fewer, it only seems
  // to predict them.
  private static final int RUNS_FOR_FORM = 3;
  // An error below this share of the spread counts as none.
  private static final double ROUNDING = 1e-6;

  /**
   * @param error of leaving out a run, with the model's optimism, as a share of the runs' spread
   */
  record Candidate(PairedRuns runs, Discrepancy discrepancy, double error) {
    private double score() {
      return ROUNDING + (runs.isLogarithmic() ? LOG_HANDICAP : 1) * error;
    }
  }

  /**
   * The result for one output.
   *
   * @param aloneError the error of the best candidate that needs no coarse run
   * @param gain that error over the least with coarse runs
   */
  record Choice(Candidate best, double[][] coarseAtFine, double aloneError, double gain) {
    boolean isHelped() {
      return gain > LEAST_GAIN;
    }
  }

  private record Key(int output, boolean logarithmic, boolean withCoarse) {}

  private final Supplier<Family.Search> newSearch;
  private final Parallel parallel;
  private final FormChoice coarseChoice;
  private final Map<Key, Family.Search> searches = new HashMap<>();

  LiftSearch(Supplier<Family.Search> newSearch, Parallel parallel) {
    this.newSearch = newSearch;
    this.parallel = parallel;
    coarseChoice = new FormChoice(newSearch);
  }

  /**
   * A choice for each output; none if the coarse runs cannot be carried to all fine points.
   *
   * @param earlier forms of the lifted runs of an earlier round, by their output
   */
  List<Choice> choose(
      Pairing pairing,
      List<OutputRuns> fine,
      List<TwoModels.CoarseOutput> coarse,
      Map<Integer, FittedForm> earlier) {
    List<Snapshots> samples =
        coarse.stream().map(output -> Similarities.sample(output.snapshots())).toList();
    Map<Integer, FittedForm> forms = earlier;
    if (pairing.unpaired().length > 0) {
      forms = coarseForms(pairing.coarse(), samples);
      if (forms.isEmpty()) {
        return List.of();
      }
    }
    Similarities similarities = new Similarities(pairing);
    List<double[][]> coarseAtFine = new ArrayList<>();
    List<double[][]> results = new ArrayList<>();
    for (int k = 0; k < fine.size(); k++) {
      coarseAtFine.add(pairing.coarseAtFine(Optional.ofNullable(forms.get(k))));
      results.add(similarities.results(samples.get(k), coarseAtFine.get(k)));
    }
    List<Choice> choices = new ArrayList<>();
    for (int k = 0; k < fine.size(); k++) {
      int output = k;
      Optional<FittedForm> form = Optional.ofNullable(forms.get(k));
      Function<Boolean, List<KernelBlend.Part>> kernels =
          logarithmic ->
              similarities.withCoarse(
                  logarithmic
                      ? similarities.results(
                          new Signs(samples.get(output), parallel).logarithms(),
                          coarseAtFine.get(output))
                      : results.get(output),
                  results,
                  form);
      choices.add(
          new Contest(k, pairing, fine.get(k), coarseAtFine.get(k))
              .decide(coarse.get(k).transferred(), similarities.withoutCoarse(), kernels));
    }
    return choices;
  }

  /** The surrogate of each coarse output. One that is constant takes any other's form. */
  private Map<Integer, FittedForm> coarseForms(List<double[]> points, List<Snapshots> samples) {
    List<Response> outputs =
        samples.stream()
            .map(
                sample ->
                    new Response(
                        new OutputRuns(
                            sample,
                            () -> DoubleStream.generate(() -> 1).limit(sample.size()).toArray(),
                            OutputRuns.Transform.AUTO),
                        parallel))
            .toList();
    Map<Integer, FittedForm> forms = new HashMap<>();
    for (FormGroup group : coarseChoice.choose(points, outputs)) {
      group.logarithmic().keySet().forEach(k -> forms.put(k, group.form()));
      IntStream.range(0, samples.size()).forEach(k -> forms.putIfAbsent(k, group.form()));
    }
    return forms;
  }

  /** The candidates for one output. */
  private final class Contest {
    private final int output;
    private final Pairing pairing;
    private final OutputRuns fine;
    private final double[][] coarseAtFine;
    private final double[] weights;
    private final double spread;
    private final List<Candidate> alone = new ArrayList<>();
    private final List<Candidate> helped = new ArrayList<>();

    Contest(int output, Pairing pairing, OutputRuns fine, double[][] coarseAtFine) {
      this.output = output;
      this.pairing = pairing;
      this.fine = fine;
      this.coarseAtFine = coarseAtFine;
      weights = fine.weights().get();
      spread =
          Responses.spread(
              FastSvd.weighted(fine.snapshots(), weights, parallel)
                  .coordinates(pairing.fine().size()));
    }

    Choice decide(
        Optional<Snapshots> transferred,
        List<KernelBlend.Part> plainKernels,
        Function<Boolean, List<KernelBlend.Part>> kernels) {
      for (boolean logarithmic : scales()) {
        PairedRuns runs =
            new PairedRuns(
                pairing, fine.snapshots(), transferred, coarseAtFine, logarithmic, parallel);
        PairedRuns.Coordinates both = runs.coordinates(weights, parallel);
        double[][] none = new double[both.fine().length][Dense.columns(both.fine())];
        enter(runs, new PairedRuns.Coordinates(both.fine(), none), plainKernels, false);
        enter(runs, both, kernels.apply(logarithmic), true);
      }
      Candidate withoutCoarse = best(alone).orElseThrow();
      Candidate withCoarse = best(helped).orElse(withoutCoarse);
      double gain = withoutCoarse.score() / withCoarse.score();
      return new Choice(
          gain > LEAST_GAIN ? withCoarse : withoutCoarse, coarseAtFine, withoutCoarse.error, gain);
    }

    private List<Boolean> scales() {
      if (spread == 0
          || fine.transform() == OutputRuns.Transform.NONE
          || !new Signs(fine.snapshots(), parallel).hasLogarithm()) {
        return List.of(false);
      }
      return fine.transform() == OutputRuns.Transform.LOG ? List.of(true) : List.of(false, true);
    }

    private void enter(
        PairedRuns runs,
        PairedRuns.Coordinates values,
        List<KernelBlend.Part> kernels,
        boolean withCoarse) {
      Optional<Discrepancy> blend = KernelBlend.fit(kernels, values, pairing.size());
      double factor = blend.map(model -> model.scale().common()).orElse(0.0);
      int count = pairing.fine().size();
      Optional<Discrepancy> fitted = Optional.empty();
      if (spread > 0 && count >= RUNS_FOR_FORM * (pairing.fine().get(0).length + 1)) {
        double[][] difference =
            FastSvd.of(Snapshots.of(values.difference(factor)), parallel).coordinates(count);
        fitted =
            searches
                .computeIfAbsent(
                    new Key(output, runs.isLogarithmic(), withCoarse), key -> newSearch.get())
                .fit(pairing.fine(), new Responses(count, List.<double[][]>of(difference)))
                .flatMap(form -> Discrepancy.of(form, factor, pairing.points()));
      }
      Optional<Discrepancy> byEntry =
          blend.filter(model -> factor != 0 && weights.length > 1).map(Discrepancy::byEntry);
      Stream.of(blend, byEntry, fitted)
          .flatMap(Optional::stream)
          .map(model -> new Candidate(runs, model, error(runs, model)))
          .forEach((withCoarse ? helped : alone)::add);
    }

    private double error(PairedRuns runs, Discrepancy model) {
      Snapshots predicted = runs.leftOut(model.scale(), model.leaveOneOut());
      double squares = 0;
      for (int k = 0; k < predicted.count(); k++) {
        double[] errors = predicted.read(k);
        Dense.add(-1, fine.snapshots().read(model.leaveOneOut().runs()[k]), errors);
        squares +=
            IntStream.range(0, errors.length)
                .mapToDouble(i -> weights[i] * errors[i] * errors[i])
                .sum();
      }
      return spread == 0 ? 0 : model.optimism() * Math.sqrt(squares / predicted.count()) / spread;
    }

    private static Optional<Candidate> best(List<Candidate> candidates) {
      return candidates.stream().min(Comparator.comparingDouble(Candidate::score));
    }
  }
}
