package org.quantifield.study.internal.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.outputs.Entries;
import org.quantifield.study.internal.outputs.FittedOutput;

/**
 * Predicts outputs and quantities at one point after another, without writing files. Thread-safe.
 */
public final class PointPredictor {
  private final FittedStudy fitted;
  private final Map<Output, List<Entries.Entry>> atPlaces = new HashMap<>();

  /** It is quickest for a study that is {@link FittedStudy#loaded}. */
  public PointPredictor(FittedStudy fitted) {
    this.fitted = fitted;
    for (FittedOutput output : fitted.outputs()) {
      if (!fitted.geometry().places(output.output()).isEmpty()) {
        atPlaces.put(output.output(), output.places().each());
      }
    }
  }

  /** The outputs, and then the quantities. */
  public List<Output> outputs() {
    return fitted.geometry().targets().outputs();
  }

  /** Whether all that is reported can be had without expanding a whole field. */
  public boolean needsPlacesOnly() {
    return atPlaces.keySet().containsAll(outputs());
  }

  /** All entries of an output at a point in the parameters' units. */
  public double[] whole(Output output, double[] point) {
    return fitted.predict(output, point, Parallel.SERIAL).values();
  }

  /** An output at its places. */
  public double[] atPlaces(Output output, double[] point) {
    if (!atPlaces.containsKey(output)) {
      return fitted.geometry().atPlaces(output, whole(output, point));
    }
    List<Entries.Entry> entries = atPlaces.get(output);
    double[] scores =
        fitted
            .of(output)
            .scores()
            .at(new double[][] {fitted.study().scale(point)}, Parallel.SERIAL)[0];
    return IntStream.range(0, entries.size())
        .mapToDouble(
            k ->
                fitted.geometry().isDefinedAt(output, k)
                    ? entries.get(k).offset() + entries.get(k).deviation(scores)
                    : Double.NaN)
        .toArray();
  }
}
