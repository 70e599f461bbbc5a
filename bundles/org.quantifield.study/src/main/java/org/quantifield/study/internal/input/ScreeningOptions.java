package org.quantifield.study.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quantifield.collocation.internal.Grid;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.RecordedSimulator;
import org.quantifield.simulation.Simulator;

/**
 * The {@code screening} of a study.
 *
 * @param keep the most parameters to keep
 * @param threshold the least S to keep, as a fraction of the largest
 * @param choices the parameters that are kept besides, since a choice is no linear term
 */
public record ScreeningOptions(
    int dimension,
    int keep,
    double threshold,
    Dropped dropped,
    Weights weights,
    boolean fullHessian,
    List<Integer> choices) {

  /** What becomes of the parameters that are not kept. */
  public enum Dropped {
    LINEAR,
    MEAN
  }

  /** How the entries of a field count in its norm. */
  public enum Weights {
    VOLUME,
    NODES
  }

  static ScreeningOptions read(Setting setting, Simulator simulator) {
    setting.allow("keep", "threshold", "dropped", "weights", "fullHessian");
    List<Parameter> parameters = simulator.parameters();
    int dimension = parameters.size();
    Setting threshold = setting.get("threshold");
    if (threshold.asNumber(0) < 0 || threshold.asNumber(0) > 1) {
      throw threshold.error("this is no fraction of the largest S", "Give from 0 to 1.");
    }
    ScreeningOptions options =
        new ScreeningOptions(
            dimension,
            setting.get("keep").asInt(1, Math.max(1, dimension), dimension),
            threshold.asNumber(0),
            setting.get("dropped").asChoice(Dropped.LINEAR),
            setting.get("weights").asChoice(Weights.VOLUME),
            setting.get("fullHessian").asBoolean(false),
            IntStream.range(0, dimension)
                .filter(j -> parameters.get(j).kind() == Parameter.Kind.CHOICE)
                .boxed()
                .toList());
    if (simulator instanceof RecordedSimulator && options.needsStar()) {
      throw setting.error(
          "keep, threshold and fullHessian need new runs, which a recorded simulator cannot make",
          "Remove them; the method auto gives idle parameters little weight by itself.");
    }
    if (options.fullHessian && !options.choices.isEmpty()) {
      throw setting
          .get("fullHessian")
          .error(
              parameters.get(options.choices.get(0)).name()
                  + " is a choice, and has no derivatives",
              "Switch it off; statistics.sobol shows interactions.");
    }
    if (options.fullHessian && 2L * dimension * (dimension - 1) > Grid.MAX_POINTS) {
      throw setting
          .get("fullHessian")
          .error(
              "this needs more than the limit of " + Numbers.count(Grid.MAX_POINTS) + " runs",
              "Switch it off; statistics.sobol shows interactions for far fewer.");
    }
    return options;
  }

  /** Whether some parameter may be dropped. */
  public boolean reduces() {
    return keep < dimension - choices.size() || threshold > 0;
  }

  /** Whether the star is simulated even for a method that has no use for it. */
  public boolean needsStar() {
    return reduces() || fullHessian;
  }

  /** The leading parameters; all of them where none has any effect. */
  public Reduction reduce(Sensitivities measures) {
    double least = threshold * measures.largestFirst();
    return !reduces() || measures.largestFirst() == 0
        ? Reduction.none(dimension)
        : keeping(Arrays.stream(measures.ranking()).filter(j -> measures.first()[j] >= least));
  }

  /** The reduction to as many of the given parameters as are to be kept. */
  public Reduction keeping(IntStream ranked) {
    return new Reduction(
        dimension,
        IntStream.concat(
                choices.stream().mapToInt(j -> j),
                ranked.filter(j -> !choices.contains(j)).limit(keep))
            .sorted()
            .toArray(),
        dropped == Dropped.LINEAR);
  }
}
