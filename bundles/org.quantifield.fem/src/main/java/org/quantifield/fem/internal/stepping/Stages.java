package org.quantifield.fem.internal.stepping;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.quantifield.fem.internal.algebra.Workspace;
import org.quantifield.fem.internal.assembly.Discretisation;
import org.quantifield.fem.internal.assembly.Equations;
import org.quantifield.fem.internal.assembly.HeatCapacity;
import org.quantifield.fem.internal.problem.Coefficients;
import org.quantifield.fem.internal.problem.PatchFunction;
import org.quantifield.fem.internal.solver.Hierarchy;
import org.quantifield.fem.internal.solver.Newton;
import org.quantifield.fem.internal.solver.Preconditioning;
import org.quantifield.simulation.SimulationException;

/** Solves the implicit stages of one transient run, one after the other. Not thread-safe. */
final class Stages {
  private final Discretisation shared;
  private final List<PatchFunction> capacities;
  private final Coefficients coefficients;
  private final Workspace workspace;
  private final BooleanSupplier cancelled;
  private Optional<HeatCapacity> constantCapacity = Optional.empty();
  private @Nullable Hierarchy hierarchy;

  Stages(
      Discretisation shared,
      List<PatchFunction> capacities,
      Coefficients coefficients,
      Workspace workspace,
      BooleanSupplier cancelled) {
    this.shared = shared;
    this.capacities = capacities;
    this.coefficients = coefficients;
    this.workspace = workspace;
    this.cancelled = cancelled;
  }

  /**
   * The u at a time for which c (u - known) / length balances conduction and loads.
   *
   * @param enough the error allowed, in the units of u
   */
  double[] solve(double time, double[] known, double length, double[] guess, double enough)
      throws SimulationException {
    try {
      Coefficients now = coefficients.atTime(time);
      Equations equations = new Equations(shared, now, workspace);
      equations.addStorage(capacity(now).storage(known, length));
      Preconditioning preconditioning = Preconditioning.stepping(equations, hierarchy, cancelled);
      double[] u = new Newton(equations, preconditioning, guess).solve(true, enough).u();
      hierarchy = preconditioning.hierarchy();
      return u;
    } finally {
      workspace.recycle();
    }
  }

  private HeatCapacity capacity(Coefficients now) throws SimulationException {
    if (constantCapacity.isPresent()) {
      return constantCapacity.get();
    }
    HeatCapacity capacity = new HeatCapacity(capacities, now, shared.sparsity());
    if (capacities.stream().noneMatch(quantity -> coefficients.of(quantity).dependsOnTime())) {
      constantCapacity = Optional.of(capacity);
    }
    return capacity;
  }
}
