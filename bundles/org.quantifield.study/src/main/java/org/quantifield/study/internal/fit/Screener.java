package org.quantifield.study.internal.fit;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantifield.metamodel.internal.search.LeadingParameters;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.ResultMap;
import org.quantifield.results.internal.Statistic;
import org.quantifield.screening.internal.GlobalHessian;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.screening.internal.Sensitivities;
import org.quantifield.screening.internal.SensitivityMap;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.Snapshots;

/** Screens a study's parameters: on the star, or by regression on the runs there are. */
public final class Screener {
  /** The maps of the leading parameters are written while they hold at most so many numbers. */
  private static final long MAX_MAP_VALUES = 1L << 25;

  /** The slopes of a history are computed for about so many values at a time. */
  private static final int MAX_WINDOW_VALUES = 1 << 20;

  private final Study study;
  private final RunSet runs;
  private final Parallel parallel;
  private final List<double[]> points;
  private final Stencil stencil;
  private final boolean onStar;

  /** Simulates the star, or reads the recorded runs. */
  public Screener(RunSet runs) {
    this(runs, simulate(runs));
  }

  /** Screens on points that have a result. */
  public Screener(RunSet runs, List<double[]> points) {
    this.runs = runs;
    this.points = points;
    study = runs.study();
    parallel = runs.parallel();
    List<double[]> star = design(study);
    onStar = study.method().canAddRuns() && Arrays.deepEquals(Dense.of(points), Dense.of(star));
    stencil = onStar ? Stencil.star(study.space()) : regression();
  }

  private Stencil regression() {
    if (points.size() > study.parameters().size() || study.method().canAddRuns()) {
      return Stencil.regression(points, study.space());
    }
    return LeadingParameters.stencil(
        points,
        study.space(),
        new Responses(
            points.size(),
            runs.outputs().stream().map(output -> runs.coordinates(points, output)).toList()));
  }

  private static List<double[]> simulate(RunSet runs) {
    Study study = runs.study();
    List<double[]> design = design(study);
    List<double[]> points = runs.run(design);
    if (points.size() < 2 || study.screening().needsStar()) {
      runs.require(design, "Screening cannot drop parameters, or rank them, without these runs.");
    }
    return points;
  }

  private static List<double[]> design(Study study) {
    return study.method().screeningDesign(study.space());
  }

  /** Whether a run screens: where the study asks for it, or the design holds its runs anyway. */
  public static boolean isPartOfRun(RunSet runs) {
    if (runs.study().screening().needsStar()) {
      return true;
    }
    Planner planner = new Planner(runs.study());
    Set<DoubleBuffer> design =
        planner.design(planner.guess()).stream().map(runs::key).collect(Collectors.toSet());
    return design(runs.study()).stream().map(runs::key).allMatch(design::contains);
  }

  /** The parameters that the surrogate is built on. This screens only if some may be dropped. */
  public static Reduction reduction(RunSet runs) {
    return runs.study().screening().reduces()
        ? new Screener(runs).screen(false).reduction()
        : new Planner(runs.study()).guess();
  }

  /** The same if it can be had without a simulation. */
  public static Optional<Reduction> storedReduction(RunSet runs) {
    boolean known = !runs.study().screening().reduces() || runs.missing(design(runs.study())) == 0;
    return known ? Optional.of(reduction(runs)) : Optional.empty();
  }

  /**
   * The measures and the reduction; with the full Hessian only if that is allowed and asked for.
   */
  public Screening screen(boolean withHessian) {
    List<double[]> corners =
        withHessian && study.screening().fullHessian()
            ? GlobalHessian.points(study.space())
            : List.of();
    runs.require(corners, "The full Hessian needs them all; switch screening.fullHessian off.");
    runs.settleTimes(Stream.concat(points.stream(), corners.stream()).toList());
    Map<String, Sensitivities> measures = new LinkedHashMap<>();
    Map<String, GlobalHessian> hessians = new LinkedHashMap<>();
    for (Output output : runs.outputs()) {
      double[] weights = runs.geometry().weights(output);
      Sensitivities ofOutput =
          Sensitivities.of(runs.snapshots(points, output), stencil, weights, parallel);
      measures.put(output.name(), ofOutput);
      if (withHessian && study.screening().fullHessian()) {
        hessians.put(
            output.name(), GlobalHessian.of(runs.snapshots(corners, output), ofOutput, weights));
      }
    }
    Sensitivities all = Sensitivities.combine(List.copyOf(measures.values()));
    return new Screening(
        study.names(), onStar, all, measures, hessians, study.screening().reduce(all));
  }

  /** J, diag H and the pointwise test as fields. */
  public List<ResultMap> maps(Screening screening) {
    long entries =
        runs.outputs().stream()
            .mapToLong(output -> output.isSeries() ? output.stateSize() : output.size())
            .sum();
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
    List<ResultMap> fields = new ArrayList<>();
    for (Output output : runs.outputs()) {
      List<SensitivityMap> maps = maps(output, leading);
      for (int k = 0; k < leading.length; k++) {
        String name = study.names().get(leading[k]);
        SensitivityMap map = maps.get(k);
        if (!Double.isNaN(map.slope()[0])) {
          fields.add(map(output, Statistic.Kind.SLOPE.of(name), map.slope()));
        }
        if (!Double.isNaN(map.curvature()[0])) {
          fields.add(map(output, Statistic.Kind.CURVATURE.of(name), map.curvature()));
          fields.add(map(output, Statistic.Kind.NONLINEAR.of(name), map.nonlinear()));
        }
      }
    }
    return fields;
  }

  /** Of a history on the mesh, each entry gets those of the time at which its slope is steepest. */
  private List<SensitivityMap> maps(Output output, int[] parameters) {
    Snapshots snapshots = runs.snapshots(points, output);
    if (!output.isSeries()) {
      return SensitivityMap.of(snapshots, stencil, parameters, parallel);
    }
    int size = output.stateSize();
    List<SensitivityMap> steepest =
        SensitivityMap.of(snapshots.slice(0, size), stencil, parameters, parallel);
    for (Output window : output.windows(MAX_WINDOW_VALUES / parameters.length)) {
      List<SensitivityMap> maps =
          SensitivityMap.of(
              snapshots.slice(output.firstState(window) * size, window.size()),
              stencil,
              parameters,
              parallel);
      for (int k = 0; k < maps.size(); k++) {
        steepest.get(k).keepSteeper(maps.get(k));
      }
    }
    return steepest;
  }

  private static ResultMap map(Output output, Statistic statistic, double[] values) {
    return new ResultMap(new FieldName(output.name(), statistic), output.location(), values);
  }
}
