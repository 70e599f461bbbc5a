package org.quantifield.surrogate.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Parallel;

/** The simulator as a method sees it: scaled points in, responses out. */
public interface Experiment {
  /** The distribution of each scaled parameter. */
  List<Distribution> distributions();

  /** Simulates what is not stored yet, and returns the very points that have a result, in order. */
  List<double[]> run(List<double[]> points);

  /** Simulates points of which none may fail; a failure ends the study. */
  void require(List<double[]> points);

  /**
   * The batch of a round: the one proposed when this design was first built, or else a new one. So
   * a rerun repeats only its failures, even if they now succeed and would change later proposals.
   */
  List<double[]> batch(int round, Supplier<List<double[]>> proposal);

  /** The responses at points that have a result; logarithms where the study asks for them. */
  Responses responses(List<double[]> points);

  /** Every output at such points, constant or not. */
  List<OutputRuns> outputs(List<double[]> points);

  /** Threads, progress and cancellation. */
  Parallel parallel();

  /** Where runs can be made, and which parameters are integers or choices. */
  default DesignSpace space() {
    return new DesignSpace(distributions());
  }

  /** The name of each parameter, and where it is 0. */
  default List<ParameterOrigin> origins() {
    return Collections.nCopies(dimension(), ParameterOrigin.UNKNOWN);
  }

  /** The number of parameters. */
  default int dimension() {
    return distributions().size();
  }

  /** Whether the batch of a round is stored, and all its runs have a result. */
  default boolean isSimulated(int round) {
    return false;
  }
}
