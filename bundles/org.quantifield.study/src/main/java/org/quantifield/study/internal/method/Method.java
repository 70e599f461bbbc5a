package org.quantifield.study.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.quantifield.core.Setting;
import org.quantifield.distributions.Distribution;
import org.quantifield.surrogate.internal.DesignSpace;

/** How a study gets from simulations to statistics. Distributions and points are scaled. */
public interface Method {
  /** The settings that every surrogate has. */
  Common common();

  /** The points that are certain to be simulated. */
  List<double[]> design(List<Distribution> distributions);

  /** The most runs for so many parameters, if the design grows. */
  default OptionalInt budget(int dimension) {
    return OptionalInt.empty();
  }

  /** How many runs are certain to follow, at points that depend on the results. */
  default int furtherRuns() {
    return 0;
  }

  /** The estimated error to stop at, if there is one. */
  default OptionalDouble tolerance() {
    return OptionalDouble.empty();
  }

  /** Whether the design is made for the first scenario, or for the parameters' distributions. */
  default boolean followsFirstScenario() {
    return false;
  }

  /** Whether it can simulate points of its choice. Recorded runs are where they are. */
  default boolean canAddRuns() {
    return true;
  }

  /** Whether it places runs where they decide the probabilities of the limits. */
  default boolean pursuesLimits() {
    return false;
  }

  /** How many further points it suggests, since it cannot simulate them itself. */
  default int suggestions() {
    return 0;
  }

  /** The points on which the parameters are screened. */
  default List<double[]> screeningDesign(DesignSpace space) {
    return space.star();
  }

  /** How it builds a surrogate; empty if it simulates every sample of every scenario instead. */
  default Optional<FittingMethod> fitting() {
    return Optional.empty();
  }

  /** Whether an error is too small to believe when only so many runs have checked it. */
  default boolean isUnconfirmedExact(double error, int checks) {
    return false;
  }

  /** When a design that grows is done, as words that follow "until". */
  default String aim() {
    return "the budget is spent";
  }

  /** The design in a few words. */
  String describe();

  /**
   * What all methods share.
   *
   * @param name the {@code type}
   * @param setting the whole map, for errors and for keys to stored fits
   * @param validation how many further runs check the surrogate
   */
  record Common(String name, Setting setting, OptionalDouble svdThreshold, OptionalInt validation) {
    /** A budget given alone is a wish to spend it, not a promise about the error. */
    public boolean asksForTolerance() {
      return setting.get("tolerance").isPresent() || !setting.get("maxSolves").isPresent();
    }
  }
}
