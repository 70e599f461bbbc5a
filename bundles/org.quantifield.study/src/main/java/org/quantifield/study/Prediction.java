package org.quantifield.study;

import java.util.List;
import org.quantifield.mesh.Field;
import org.quantifield.study.internal.whatif.Predictor;

/** What the surrogate gives at one parameter point. Immutable and thread-safe. */
public final class Prediction {
  private final Predictor predictor;
  private final List<String> outputs;
  private final double[] point;

  Prediction(Predictor predictor, List<String> outputs, double[] point) {
    this.predictor = predictor;
    this.outputs = outputs;
    this.point = point;
  }

  /**
   * All entries of an output, computed anew on each call. A history has them for each of its {@link
   * Results#times} in turn.
   */
  public Field field(String output) {
    return predictor.field(Lookup.indexOf("output", output, outputs), point);
  }

  /**
   * An output at the study's probes; without a mesh, at the places of {@link Results#statistics}.
   */
  public double[] values(String output) {
    return predictor.atPlaces(Lookup.indexOf("output", output, outputs), point);
  }

  /** Reasons to doubt this prediction, as when the point lies outside the simulated ranges. */
  public List<String> warnings() {
    return predictor.warnings(point);
  }
}
