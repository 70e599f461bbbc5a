package org.quantifield.metamodel.internal;

import java.util.List;
import java.util.Optional;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;

/** Radial basis functions with a polynomial trend, in the forms that some options allow. */
public record RbfFamily(RbfOptions options) implements Family {
  @Override
  public Search search(Parallel parallel) {
    RbfSearch search = new RbfSearch(options, parallel);
    return (points, responses) ->
        search.best(points, responses).map(system -> new RbfForm(system, options));
  }

  @Override
  public DesignException undetermined(List<double[]> points) {
    return options.trends().get(0).undetermined(points);
  }

  @Override
  public Optional<Basis> read(String kind, Archive.Reader in) {
    return kind.equals(RbfBasis.KIND) || kind.equals(RbfBasis.ADDITIVE_KIND)
        ? Optional.of(RbfBasis.read(kind, in))
        : Optional.empty();
  }

  @Override
  public Optional<FittedForm> restore(Basis basis) {
    return basis instanceof RbfBasis rbf
        ? Detrending.of(rbf.form().trend(), rbf.centres())
            .flatMap(detrending -> RbfSystem.of(rbf, rbf.matrix(), detrending))
            .map(system -> new RbfForm(system, options))
        : Optional.empty();
  }
}
