package org.quantifield.surrogate.internal.coarse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.OutputRuns;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.choice.ChosenForms;
import org.quantifield.surrogate.internal.choice.FormChoice;
import org.quantifield.surrogate.internal.choice.FormGroup;
import org.quantifield.surrogate.internal.choice.Response;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.Validation;
import org.quantifield.surrogate.internal.growth.VarianceReduction;

/**
 * The surrogates of all outputs from the runs of both models so far.
 *
 * @param outputs those that vary
 */
record LiftedFit(Pairing pairing, List<Lift> lifts, List<LiftedOutput> outputs) {
  // An error below this share of the other one is not worth any runs.
  private static final double NEGLIGIBLE_INTERPOLATING = 1.0 / 3;
  private static final double NEGLIGIBLE_LIFTING = 1.0 / 10;
  // A point whose variance is below this share of the mean has nothing to add.
  private static final double LEAST_VARIANCE = 1e-9;
  // The errors of lifting are stored in about so many numbers, but in at least so many modes for
  // each output.
  private static final int MOST_NUMBERS = 1_000_000;
  private static final int LEAST_MODES = 32;

  /**
   * Lifts the runs as chosen, and fits them; empty if no output varies or the points determine no
   * form.
   */
  static Optional<LiftedFit> of(
      Pairing pairing,
      List<LiftSearch.Choice> choices,
      List<OutputRuns> fine,
      FormChoice formChoice,
      Experiment experiment) {
    Parallel parallel = experiment.parallel();
    List<Lift> lifts = new ArrayList<>();
    List<LiftedOutput.Runs> all = new ArrayList<>();
    for (int k = 0; k < choices.size(); k++) {
      LiftSearch.Choice choice = choices.get(k);
      LiftSearch.Candidate best = choice.best();
      Scale scale = best.discrepancy().scale();
      Discrepancy.Prediction prediction =
          best.discrepancy().prediction().get().exactAt(pairing.fine().size());
      double[][] errorModes =
          prediction.errorModes(
              Math.max(LEAST_MODES, MOST_NUMBERS / choices.size() / pairing.size()));
      lifts.add(
          new Lift(
              best.runs().isLogarithmic(),
              scale,
              prediction.weights(),
              choice.coarseAtFine(),
              choice.isHelped()));
      OutputRuns lifted =
          new OutputRuns(
              best.runs().lifted(scale, prediction.weights()),
              fine.get(k).weights(),
              fine.get(k).transform());
      all.add(
          new LiftedOutput.Runs(
              k, best, prediction.weights(), errorModes, lifted, new Response(lifted, parallel)));
    }
    List<Response> responses = all.stream().map(LiftedOutput.Runs::response).toList();
    double[][] samples = Validation.samples(experiment.distributions());
    double[][] spreadPoints = Responses.spreadPoints(experiment.distributions());
    boolean complete = experiment.space().isCoveredBy(pairing.points());
    List<LiftedOutput> outputs = new ArrayList<>();
    for (FormGroup group : formChoice.choose(pairing.points(), responses)) {
      LiftedOutput.Interpolating interpolating =
          new LiftedOutput.Interpolating(
              group.form(),
              complete ? Optional.empty() : Validation.of(group.form(), samples),
              samples);
      group
          .logarithmic()
          .forEach(
              (k, logarithmic) ->
                  outputs.add(
                      LiftedOutput.of(
                          all.get(k),
                          interpolating,
                          logarithmic,
                          responses,
                          spreadPoints,
                          parallel)));
    }
    return outputs.isEmpty()
        ? Optional.empty()
        : Optional.of(new LiftedFit(pairing, lifts, outputs));
  }

  ChosenForms forms() {
    return new ChosenForms(outputs.stream().map(LiftedOutput::judged).toList());
  }

  /** The forms of the lifted runs, by their output. */
  Map<Integer, FittedForm> innerForms() {
    return outputs.stream()
        .collect(Collectors.toMap(output -> output.judged().group().id(), LiftedOutput::inner));
  }

  /** The largest estimated error, as a fraction of the standard deviation. */
  double error() {
    return forms().worst().error();
  }

  /** The output that would gain most from coarse runs. */
  LiftedOutput leastResolved() {
    return Collections.max(outputs, Comparator.comparingDouble(LiftedOutput::interpolatingError));
  }

  Division.Need need() {
    double lifting = outputs.stream().mapToDouble(LiftedOutput::liftingError).max().orElseThrow();
    double interpolating = leastResolved().interpolatingError();
    return interpolating < NEGLIGIBLE_INTERPOLATING * lifting
        ? Division.Need.FINE
        : lifting < NEGLIGIBLE_LIFTING * interpolating ? Division.Need.COARSE : Division.Need.BOTH;
  }

  /**
   * At most so many of the coarse points, at which fine runs would lower the mean variance of
   * lifting most.
   *
   * @param failed points of the fine model, which count as known
   * @param allowed the points at which it may run
   */
  List<double[]> bestForFine(int count, List<double[]> failed, Predicate<double[]> allowed) {
    List<double[]> points = pairing.points();
    Map<Boolean, List<Integer>> open =
        IntStream.range(pairing.fine().size(), points.size())
            .filter(j -> allowed.test(points.get(j)))
            .boxed()
            .collect(Collectors.partitioningBy(j -> Pairing.indexOf(points.get(j), failed) < 0));
    List<Integer> taken = open.getOrDefault(false, List.of());
    int[] order =
        Stream.concat(taken.stream(), open.getOrDefault(true, List.of()).stream())
            .mapToInt(j -> j)
            .toArray();
    double[][] covariance = new double[order.length][order.length];
    double total = outputs.stream().mapToDouble(output -> Math.pow(output.liftingError(), 2)).sum();
    for (LiftedOutput output : outputs) {
      double share = total > 0 ? Math.pow(output.liftingError(), 2) / total : 1;
      double[][] part = Dense.gram(Dense.transpose(Dense.pick(output.errorModes(), order)));
      IntStream.range(0, part.length).forEach(i -> Dense.add(share, part[i], covariance[i]));
    }
    int[] picks =
        VarianceReduction.pick(
            covariance, LEAST_VARIANCE, taken.size(), Math.min(count, order.length - taken.size()));
    return Arrays.stream(picks).mapToObj(pick -> points.get(order[pick])).toList();
  }
}
