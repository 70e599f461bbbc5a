package org.quantifield.metamodel.internal.search;

import java.util.List;
import java.util.Optional;
import org.quantifield.metamodel.internal.RbfForm;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.DesignSpace;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;

/** Radial basis functions with a polynomial trend, in the forms that some options allow. */
public record RbfFamily(RbfOptions options, ParameterAxes axes) implements Family {
  @Override
  public Search search(Parallel parallel) {
    return options.metric() == RbfOptions.Measure.FITTED
        ? new LikelihoodSearch(options, axes, parallel)
        : new ShapeSearch(options, axes, parallel);
  }

  /** Whether some points fix a trend. */
  public static boolean fixes(Trend trend, List<double[]> points, DesignSpace space) {
    return ParameterAxes.of(space)
        .plain(points)
        .detrending(trend, new double[points.size()][0])
        .isPresent();
  }

  @Override
  public DesignException undetermined(List<double[]> points) {
    return options.leastTrend().undetermined(points);
  }

  @Override
  public Optional<Basis> read(String kind, Archive.Reader in) {
    return RbfForm.read(kind, in);
  }

  @Override
  public Optional<FittedForm> restore(Basis basis) {
    return RbfForm.restore(basis);
  }
}
