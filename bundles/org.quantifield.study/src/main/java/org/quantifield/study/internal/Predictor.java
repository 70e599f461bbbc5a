package org.quantifield.study.internal;

import java.util.List;
import org.quantifield.core.Progress;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.Surrogates;
import org.quantifield.study.internal.whatif.LoadedModes;

/** Predicts from memory, at points in the parameters' own units. Thread-safe. */
public final class Predictor {
  private final Study study;
  private final Parallel parallel;
  private final Geometry geometry;
  private final Caveats caveats;
  private final List<LoadedModes> modes;

  /** Loads the surrogates, which then outlive their pipeline. */
  public Predictor(Study study, Layout layout, Surrogates surrogates, int threads) {
    this.study = study;
    parallel = new Parallel(threads, Progress.NONE);
    geometry = new Geometry(study, layout, Geometry.locate(study, layout.mesh()));
    caveats = new Caveats(study, surrogates);
    modes =
        surrogates.byOutput().values().stream()
            .map(own -> LoadedModes.of(own, new double[0], parallel))
            .toList();
  }

  /** The output of an index. */
  public Field field(int index, double[] point) {
    Output output = geometry.layout().outputs().get(index);
    return new Field(
        output.name(), output.location(), modes.get(index).predict(study.scale(point), parallel));
  }

  /** The same where it is reported as numbers. */
  public double[] atPlaces(int index, double[] point) {
    return geometry.atPlaces(geometry.layout().outputs().get(index), field(index, point).values());
  }

  /** What the command {@code predict} would warn of at this point. */
  public List<String> warnings(double[] point) {
    return caveats.about(study.scale(point));
  }
}
