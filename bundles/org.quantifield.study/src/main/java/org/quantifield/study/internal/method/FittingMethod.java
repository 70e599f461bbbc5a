package org.quantifield.study.internal.method;

import java.util.List;
import java.util.Optional;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.growth.Goal;

/** A method that builds a surrogate. */
public interface FittingMethod extends Method {
  /** Simulates and interpolates; a design that grows makes at most so many runs. */
  FittedDesign build(Experiment experiment, int budget);

  /** The same for a method that {@link #pursuesLimits}. */
  default FittedDesign build(Experiment experiment, int budget, Goal limits) {
    return build(experiment, budget);
  }

  /** The same from runs that a design of two models has made, if the method can add to them. */
  default FittedDesign resume(
      Experiment experiment, List<double[]> start, int budget, Optional<Goal> limits) {
    return build(experiment, budget);
  }

  /** How far a design grows with this budget. */
  default Refinement refinement(int budget) {
    return Methods.refinement(common().setting(), Methods.tolerance(common().setting()), budget);
  }

  /** Where further runs would help most, if the method cannot make them itself. */
  default List<double[]> suggest(Experiment experiment, FittedDesign design) {
    return List.of();
  }

  /** Whether the surrogate is the mean of a Gaussian process that was fitted to the runs. */
  default boolean isProcessMean() {
    return false;
  }

  /** Words that are added to the key of a stored fit, so that outdated fits are not found. */
  default List<String> fitKeyWords() {
    return List.of();
  }

  @Override
  default Optional<FittingMethod> fitting() {
    return Optional.of(this);
  }
}
