package org.quantifield.surrogate.internal.growth;

import java.util.List;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.surrogate.internal.Experiment;

/** Proposes the next points of one scrambled Sobol sequence, whatever the runs have shown. */
public final class SpaceFilling implements ProposalRule {
  @Override
  public List<double[]> propose(State state, int count) {
    int used = Math.max(0, state.solves() - state.experiment().space().starSize());
    return points(used + count, state.experiment(), state.seed()).subList(used, used + count);
  }

  /** The first points of the sequence. They follow the experiment's distributions. */
  static List<double[]> points(int count, Experiment experiment, long seed) {
    JointDistribution joint = new JointDistribution(experiment.distributions());
    return List.of(joint.sample(Sampler.SOBOL, count, Sampler.stream(seed, -1)));
  }
}
