package org.quantifield.metamodel.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.screening.internal.Stencil;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.Responses;

/**
 * Screens more parameters than there are runs: by regression on the few that a sparse polynomial
 * takes.
 */
public final class LeadingParameters {
  private LeadingParameters() {}

  /** A stencil in which all parameters that no output needs have a slope of 0. */
  public static Stencil stencil(List<double[]> points, DesignSpace space, Responses responses) {
    MappedDesign design = ParameterAxes.of(space).plain(points);
    int[] parameters = design.parameters();
    int[] kept =
        responses.outputs().stream()
            .flatMap(values -> design.detrending(Trend.SPARSE, values).stream())
            .flatMap(found -> found.trend().terms().stream())
            .flatMapToInt(Arrays::stream)
            .map(coordinate -> parameters[coordinate])
            .distinct()
            .limit(points.size() / 2)
            .sorted()
            .toArray();
    if (kept.length == 0) {
      return Stencil.regression(points, space);
    }
    Stencil few =
        Stencil.regression(
            points.stream()
                .map(point -> Arrays.stream(kept).mapToDouble(j -> point[j]).toArray())
                .toList(),
            new DesignSpace(Arrays.stream(kept).mapToObj(space.distributions()::get).toList()));
    double[][] slopes = new double[space.dimension()][points.size()];
    double[][] curvatures = new double[space.dimension()][points.size()];
    Arrays.stream(curvatures).forEach(row -> Arrays.fill(row, Double.NaN));
    for (int k = 0; k < kept.length; k++) {
      slopes[kept[k]] = few.slopes()[k];
      curvatures[kept[k]] = few.curvatures()[k];
    }
    Map<Integer, double[][]> contrasts = new TreeMap<>();
    few.contrasts().forEach((k, rows) -> contrasts.put(kept[k], rows));
    return new Stencil(slopes, curvatures, contrasts);
  }
}
