package org.quantifield.study.internal.method;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.metamodel.internal.RbfForm;
import org.quantifield.metamodel.internal.search.ParameterAxes;
import org.quantifield.metamodel.internal.search.RbfFamily;
import org.quantifield.metamodel.internal.search.RbfOptions;
import org.quantifield.simulation.Parameter;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.Experiment;
import org.quantifield.surrogate.internal.coarse.LiftedBasis;
import org.quantifield.surrogate.internal.family.Family;
import org.quantifield.surrogate.internal.family.FittedForm;
import org.quantifield.surrogate.internal.family.RunLookup;

/** The families of surrogates. */
public final class Families {
  private Families() {}

  /** Those that compete in the method {@code auto}. */
  public static List<Family> automatic(Experiment experiment, Setting method) {
    return List.of(
        new RbfFamily(
            RbfOptions.automatic(Methods.smoothing(method)), ParameterAxes.of(experiment)));
  }

  /** The same for some parameters, with their own distributions. */
  public static Family automatic(List<Parameter> parameters) {
    return new RbfFamily(
        RbfOptions.automatic(true),
        new ParameterAxes(
            Scaling.space(parameters), parameters.stream().map(Scaling::origin).toList()));
  }

  /** Reads the basis of any family, after the word for its kind. */
  public static Optional<Basis> read(String kind, Archive.Reader in) {
    return RbfForm.read(kind, in);
  }

  /** The form that has a stored basis; empty if the basis is of no family. */
  public static Optional<FittedForm> restore(Basis basis) {
    if (basis instanceof LiftedBasis lifted) {
      return restore(lifted.inner()).map(lifted::form);
    }
    return basis instanceof RunLookup exact ? Optional.of(exact) : RbfForm.restore(basis);
  }
}
