package org.quantifield.study.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.runs.Geometry;

/**
 * The statistics of a history on the mesh. Its maps would not fit in memory together, so they are
 * made and handed on for a few times at a time.
 *
 * @param statistics at the places. Its field holds each entry once, at the time of its largest
 *     scatter
 */
public record SeriesStatistics(OutputStatistics statistics, OutputSummary summary) {
  /** The maps of a window have about so many entries each: 2 MB. */
  private static final int WINDOW = 1 << 18;

  /** What samples a history. */
  interface Source {
    /** The maps of some of its times. */
    OutputStatistics window(Output window);

    /** The statistics at some points between its entries. */
    OutputStatistics between(List<Probe> stencils);
  }

  /** For each entry, its statistics at the time when some score is largest. */
  private static final class Highest {
    private final EntryStatistics kept;
    private final double[] scores;
    private final int[] states;

    Highest(int size, OutputStatistics first) {
      kept =
          EntryStatistics.zeros(
              size, first.options(), first.field().surrogateErrors().length > 0, 0);
      scores = new double[size];
      states = new int[size];
      Arrays.fill(scores, Double.NEGATIVE_INFINITY);
    }

    void include(EntryStatistics window, int firstState, IntToDoubleFunction score) {
      for (int i = 0; i < window.std().length; i++) {
        int entry = i % scores.length;
        if (score.applyAsDouble(i) > scores[entry]) {
          scores[entry] = score.applyAsDouble(i);
          states[entry] = firstState + i / scores.length;
          kept.statistics().mean().values()[entry] = window.statistics().mean().values()[i];
          kept.std()[entry] = window.std()[i];
          kept.statistics().std().errors()[entry] = window.statistics().std().errors()[i];
          if (kept.surrogateErrors().length > 0) {
            kept.surrogateErrors()[entry] = window.surrogateErrors()[i];
          }
        }
      }
    }
  }

  /** Computes them, and hands the maps of each window to a listener in order. */
  static SeriesStatistics of(
      Geometry geometry, Output output, Source source, Consumer<OutputStatistics> listener) {
    List<Highest> highest = new ArrayList<>();
    Extremes means = Extremes.of(new double[0]);
    Extremes stds = means;
    double variance = 0;
    double samplingVariance = 0;
    for (Output window : output.windows(WINDOW)) {
      OutputStatistics part = source.window(window);
      listener.accept(part);
      double[] mean = part.field().statistics().mean().values();
      double[] std = part.field().std();
      // The lowest values, the largest scatter, and the highest values.
      for (int side = -1; side <= 1; side++) {
        int sign = side;
        if (highest.size() < 3) {
          highest.add(new Highest(output.stateSize(), part));
        }
        highest
            .get(side + 1)
            .include(
                part.field(),
                output.firstState(window),
                i -> std[i] > 0 ? HotSpots.score(sign, mean[i], std[i]) : -Double.MAX_VALUE);
      }
      means = means.with(Extremes.of(geometry.mask(window).hide(mean)));
      stds = stds.with(Extremes.of(geometry.mask(window).hide(std)));
      variance += Dense.dot(std, std);
      samplingVariance +=
          Dense.dot(std, std) * Math.pow(part.field().statistics().relativeSamplingError(), 2);
    }
    int side = HotSpots.criticalSide(geometry, output, means);
    Highest critical = highest.get(side + 1);
    int[] spots = HotSpots.of(geometry, output.at(Timeline.NONE), critical.kept.statistics(), side);
    List<Probe> stencils =
        geometry.places(output).isEmpty()
            ? Geometry.stencilsOverTime(
                output, Arrays.stream(spots).mapToObj(Geometry::stencil).toList())
            : geometry.stencils(output);
    OutputStatistics statistics =
        source
            .between(stencils)
            .withField(
                highest.get(1).kept,
                Arrays.stream(spots)
                    .map(entry -> critical.states[entry] * output.stateSize() + entry)
                    .toArray());
    List<PointStatistics> atHotSpots =
        geometry.places(output).isEmpty() || spots.length == 0
            ? List.of()
            : source
                .between(Arrays.stream(statistics.hotSpots()).mapToObj(Geometry::stencil).toList())
                .atPlaces();
    return new SeriesStatistics(
        statistics,
        statistics.summary(
            geometry,
            variance == 0 ? 0 : Math.sqrt(samplingVariance / variance),
            means,
            stds,
            atHotSpots));
  }
}
