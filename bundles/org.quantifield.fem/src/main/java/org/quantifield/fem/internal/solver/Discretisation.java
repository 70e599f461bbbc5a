package org.quantifield.fem.internal.solver;

import java.util.Optional;
import org.quantifield.fem.internal.algebra.Multigrid;

/** All that the samples of a problem share and that no parameter changes. Thread-safe. */
record Discretisation(
    Problem problem, Bodies bodies, Sparsity sparsity, Optional<Multigrid.Geometry> finestLevel) {
  static Discretisation of(Problem problem, Bodies bodies) {
    Sparsity sparsity = new Sparsity(problem);
    return new Discretisation(
        problem, bodies, sparsity, SecondOrder.level(problem.coupledBlocks(), sparsity.nodes()));
  }
}
