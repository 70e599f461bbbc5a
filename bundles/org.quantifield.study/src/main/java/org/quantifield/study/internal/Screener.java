package org.quantifield.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantifield.mesh.Field;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.screening.internal.GlobalHessian;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.screening.internal.SensitivityMap;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.method.RecordedMethod;
import org.quantifield.study.internal.result.Screening;
import org.quantifield.surrogate.internal.Star;

/** Screens a study's parameters: on the star, or by regression on the runs there are. */
final class Screener {
  /** The maps of the leading parameters are written while they hold at most so many numbers. */
  private static final long MAX_MAP_VALUES = 1L << 25;

  private final Study study;
  private final Runs runs;
  private final Parallel parallel;
  private final List<double[]> points;
  private final Stencil stencil;
  private final boolean onStar;

  /** Simulates the star, or reads the recorded runs. */
  Screener(Study study, Runs runs, Parallel parallel) {
    this.study = study;
    this.runs = runs;
    this.parallel = parallel;
    List<double[]> design = design(study);
    points = runs.run(design);
    if (points.size() < 2 || study.screening().needsStar()) {
      runs.require(design, "Screening cannot drop parameters, or rank them, without these runs.");
    }
    onStar = points.size() == design.size() && !(study.method() instanceof RecordedMethod);
    stencil = onStar ? Stencil.star(study.parameters().size()) : Stencil.regression(points);
  }

  static List<double[]> design(Study study) {
    return study.method() instanceof RecordedMethod recorded
        ? recorded.points()
        : Star.points(study.parameters().size());
  }

  /**
   * The measures and the reduction; with the full Hessian only if that is allowed and asked for.
   */
  Screening screen(boolean withHessian) {
    List<double[]> corners =
        withHessian && study.screening().fullHessian()
            ? GlobalHessian.points(study.parameters().size())
            : List.of();
    runs.require(corners, "The full Hessian needs them all; switch screening.fullHessian off.");
    Map<String, Sensitivities> measures = new LinkedHashMap<>();
    Map<String, GlobalHessian> hessians = new LinkedHashMap<>();
    for (Output output : runs.outputs()) {
      double[] weights = runs.geometry().weights(output);
      Sensitivities own =
          Sensitivities.of(runs.snapshots(points, output), stencil, weights, parallel);
      measures.put(output.name(), own);
      if (withHessian && study.screening().fullHessian()) {
        hessians.put(
            output.name(), GlobalHessian.of(runs.snapshots(corners, output), own, weights));
      }
    }
    Sensitivities all = Sensitivities.combine(List.copyOf(measures.values()));
    return new Screening(
        study.names(), onStar, all, measures, hessians, study.screening().reduce(all));
  }

  /** J, diag H and the pointwise test as fields. */
  List<Field> maps(Screening screening) {
    long entries = runs.outputs().stream().mapToLong(own -> own.size()).sum();
    int dimension = study.parameters().size();
    int[] leading =
        Arrays.stream(screening.measures().order())
            .limit(Math.max(1, MAX_MAP_VALUES / (3 * entries)))
            .sorted()
            .toArray();
    if (leading.length < dimension) {
      parallel
          .progress()
          .note("The screening maps cover only the " + leading.length + " leading parameters.");
    }
    List<Field> fields = new ArrayList<>();
    for (Output output : runs.outputs()) {
      List<SensitivityMap> maps =
          SensitivityMap.of(runs.snapshots(points, output), stencil, leading, parallel);
      for (int k = 0; k < leading.length; k++) {
        String name = study.names().get(leading[k]);
        SensitivityMap map = maps.get(k);
        if (!Double.isNaN(map.slope()[0])) {
          fields.add(ResultFolder.field(output, "J_" + name, map.slope()));
        }
        if (!Double.isNaN(map.curvature()[0])) {
          fields.add(ResultFolder.field(output, "diagH_" + name, map.curvature()));
          fields.add(ResultFolder.field(output, "nonlinear_" + name, map.nonlinear()));
        }
      }
    }
    return fields;
  }
}
