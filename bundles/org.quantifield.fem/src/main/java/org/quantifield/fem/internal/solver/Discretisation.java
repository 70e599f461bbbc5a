package org.quantifield.fem.internal.solver;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.quantifield.fem.internal.algebra.Multigrid;
import org.quantifield.fem.internal.element.Block;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.mesh.CellType;

/** All that the samples of a problem share and that no parameter changes. Thread-safe. */
final class Discretisation {
  private final Problem problem;
  private final Bodies bodies;
  private final Sparsity sparsity;
  private final Optional<Multigrid.Geometry> finestLevel;
  private final Map<Block, double[]> edgeWeights = new IdentityHashMap<>();

  Discretisation(Problem problem, Bodies bodies) {
    this.problem = problem;
    this.bodies = bodies;
    sparsity = new Sparsity(problem);
    finestLevel = SecondOrder.level(problem.coupledBlocks(), sparsity.nodes());
  }

  Problem problem() {
    return problem;
  }

  Bodies bodies() {
    return bodies;
  }

  Sparsity sparsity() {
    return sparsity;
  }

  Optional<Multigrid.Geometry> finestLevel() {
    return finestLevel;
  }

  /** The fastest term that can integrate a material on a block. */
  Term conduction(Coefficient conductivity, Coefficient gamma, Block block) {
    if (block.element().type() == CellType.TRIANGLE
        && !conductivity.dependsOnSolution()
        && gamma.expression() instanceof Expression.Constant constant) {
      return new TriangleConduction(
          conductivity, constant.value(), block, sparsity.slots(block), edgeWeights(block));
    }
    return new Conduction(conductivity, gamma, block, sparsity.slots(block));
  }

  private synchronized double[] edgeWeights(Block block) {
    return edgeWeights.computeIfAbsent(block, TriangleConduction::edgeWeights);
  }
}
