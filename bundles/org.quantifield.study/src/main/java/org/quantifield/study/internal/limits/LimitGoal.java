package org.quantifield.study.internal.limits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.reliability.internal.BorderRuns;
import org.quantifield.reliability.internal.FailureSampler;
import org.quantifield.reliability.internal.NormalSpace;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.errors.ErrorModel;
import org.quantifield.study.internal.errors.ErrorShape;
import org.quantifield.study.internal.errors.LeaveOneOutShape;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.fit.OutputFitter;
import org.quantifield.study.internal.outputs.FittedOutput;
import org.quantifield.study.internal.peaks.SurrogateLimitState;
import org.quantifield.study.internal.runs.Limit;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.OutputForm;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.PredictiveVariance;
import org.quantifield.surrogate.internal.growth.Goal;
import org.quantifield.surrogate.internal.growth.ProposalRule;

/**
 * Grows a design until the probability of each limit is known in each scenario. A first batch is
 * spread wider than the distributions. Later ones go to the uncertain borders of the failure
 * regions, and out in directions that no run has explored.
 */
public final class LimitGoal implements Goal {
  // The first runs have a variance of 1 + WIDER / d in standard normal space, and at most 4. In
  // many dimensions a point is far from the centre anyway.
  private static final double WIDER = 12;

  private record Assessed(int solves, List<LimitQuestion> questions) {}

  private final RunSet runs;
  private final List<NormalSpace> spaces;
  private final Map<String, SimulatedExcess> simulated = new HashMap<>();
  private final Deque<Assessed> recent = new ArrayDeque<>();

  /** For the limits of a study. */
  public LimitGoal(RunSet runs) {
    this.runs = runs;

    spaces =
        runs.study().scenarios().stream()
            .map(scenario -> new NormalSpace(scenario.joint()))
            .toList();
  }

  @Override
  public boolean isMet(ProposalRule.State state) {
    return state.residuals().isPresent()
        && questions(state).stream()
            .allMatch(
                question ->
                    question.checks(List.of()).isEmpty()
                        && (question.isSharp()
                            || question.border(BorderRuns.CANDIDATES).isEmpty()));
  }

  @Override
  public List<double[]> propose(ProposalRule.State state, int count) {
    if (state.residuals().isPresent()) {
      return LimitQuestion.propose(questions(state), variance(state), count);
    }
    int dimension = state.experiment().dimension();
    int used = Math.max(0, state.solves() - state.experiment().space().starSize());
    double[][] points =
        spaces
            .get(0)
            .sample(used + count, Math.sqrt(1 + Math.min(3, WIDER / dimension)), state.seed());
    return IntStream.range(used, used + count)
        .mapToObj(k -> spaces.get(k % spaces.size()).scaled(points[k]))
        .toList();
  }

  /** That of the output whose limit is still in doubt. */
  private Optional<PredictiveVariance> variance(ProposalRule.State state) {
    Output output = LimitQuestion.mostOpen(questions(state)).limit().of();
    return ((FittedForm) form(state, output).interpolation()).variance();
  }

  /** An output that is constant so far takes the design's form. */
  private OutputForm form(ProposalRule.State state, Output output) {
    return state
        .outputs()
        .getOrDefault(
            runs.outputs().indexOf(output),
            new OutputForm(state.form().orElseThrow(), false, state.residuals(), Map.of()));
  }

  /** The design asks about its last two states more than once. */
  private List<LimitQuestion> questions(ProposalRule.State state) {
    if (recent.stream().noneMatch(known -> known.solves == state.solves())) {
      if (recent.size() == 2) {
        recent.removeFirst();
      }
      recent.addLast(new Assessed(state.solves(), assess(state)));
    }
    return recent.stream()
        .filter(known -> known.solves == state.solves())
        .findFirst()
        .orElseThrow()
        .questions;
  }

  private List<LimitQuestion> assess(ProposalRule.State state) {
    runs.parallel().progress().begin("Estimating the probabilities of the limits", 0);
    List<Distribution> distributions = runs.study().designDistributions();

    Map<Output, FittedOutput> outputs = new HashMap<>();
    List<LimitQuestion> questions = new ArrayList<>();
    for (Limit limit : runs.geometry().targets().limits()) {
      FittedOutput output =
          outputs.computeIfAbsent(
              limit.of(),
              of -> {
                OutputForm form = form(state, of);
                Fit.OfOutput fit = new OutputFitter(runs).provisional(of, form);
                ErrorShape shape =
                    LeaveOneOutShape.of((FittedForm) form.interpolation(), distributions)
                        .orElseThrow();
                return FittedOutput.of(runs, of, form.interpolation().points(), fit)
                    .with(ErrorModel.of(shape, fit, 0));
              });
      SurrogateLimitState limitState =
          SurrogateLimitState.of(limit, output, runs.geometry(), distributions, runs.parallel());
      for (NormalSpace space : spaces) {
        questions.add(
            LimitQuestion.of(
                limit,
                space,
                limitState,
                simulated.computeIfAbsent(
                    limit.definition().name(), name -> new SimulatedExcess(runs, limit)),
                output.runs().stream().filter(runs::isSimulated).toList(),
                state.failed(),
                FailureSampler.QUICK,
                Sampler.stream(state.seed(), state.solves())));
      }
    }
    return questions;
  }
}
