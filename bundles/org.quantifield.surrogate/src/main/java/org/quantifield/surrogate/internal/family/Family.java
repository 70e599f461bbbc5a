package org.quantifield.surrogate.internal.family;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.DesignException;
import org.quantifield.surrogate.internal.Responses;

/**
 * A kind of surrogate, such as radial basis functions, that can be fitted to runs at any points.
 */
public interface Family {
  /** Fits one design again and again as it grows. It may start from its earlier answers. */
  interface Search {
    /** The best form for the responses at the points; empty if the points determine none. */
    Optional<FittedForm> fit(List<double[]> points, Responses responses);
  }

  /** A search for one design. Its results do not depend on the number of threads. */
  Search search(Parallel parallel);

  /** A search in which some families compete. The least leave-one-out error wins. */
  static Search contest(List<Family> families, Parallel parallel) {
    List<Search> searches = families.stream().map(family -> family.search(parallel)).toList();
    return (points, responses) ->
        searches.stream()
            .flatMap(search -> search.fit(points, responses).stream())
            .min(Comparator.comparingDouble(form -> leaveOneOutError(form, responses.joined())));
  }

  private static double leaveOneOutError(FittedForm form, double[][] values) {
    return form.leaveOneOut().map(residuals -> residuals.norm(values)).orElse(Double.MAX_VALUE);
  }

  /** The error for points to which no form can be fitted. */
  DesignException undetermined(List<double[]> points);

  /**
   * Reads a basis after the word for its kind; empty, with nothing read, if the kind is foreign.
   */
  Optional<Basis> read(String kind, Archive.Reader in);

  /** The form that has a stored basis; empty if the basis is foreign. */
  Optional<FittedForm> restore(Basis basis);
}
