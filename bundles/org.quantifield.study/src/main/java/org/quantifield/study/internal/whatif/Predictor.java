package org.quantifield.study.internal.whatif;

import java.util.List;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Finding;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.study.internal.checks.ExtrapolationChecks;
import org.quantifield.study.internal.evaluate.FittedStudy;

/** Predicts from memory, at points in the parameters' units. Thread-safe. */
public final class Predictor {
  private final FittedStudy fitted;
  private final Parallel parallel;
  private final ExtrapolationChecks extrapolation;

  /** Loads the surrogates, which then outlive their runs. */
  public Predictor(FittedStudy study, int threads) {
    parallel = new Parallel(threads, Progress.NONE);
    fitted = study.loaded(parallel);
    extrapolation = new ExtrapolationChecks(fitted);
  }

  /** The output at an index. */
  public Field field(int index, double[] point) {
    return fitted.predict(fitted.geometry().targets().outputs().get(index), point, parallel);
  }

  /** The same where it is reported as numbers. */
  public double[] atPlaces(int index, double[] point) {
    return fitted
        .geometry()
        .atPlaces(fitted.geometry().targets().outputs().get(index), field(index, point).values());
  }

  /** What the command {@code predict} would warn of at this point. */
  public List<String> warnings(double[] point) {
    return Finding.messages(extrapolation.of(point));
  }
}
