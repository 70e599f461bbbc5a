package org.quantifield.fem.internal.problem;

import java.util.Optional;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.fem.internal.element.CellBlock;
import org.quantifield.fem.internal.element.Patch;
import org.quantifield.fem.internal.expression.Expression;
import org.quantifield.fem.internal.field.RandomField;
import org.quantifield.simulation.SimulationException;

/**
 * A material property or boundary datum on a patch.
 *
 * @param kind what it is, in the user's words
 * @param field what {@link Expression#FIELD} stands for, if it occurs
 */
public record PatchFunction(
    Patch patch, String kind, Expression expression, Optional<RandomField> field) {
  /** This quantity at a parameter point. */
  Coefficient at(double[] point) {
    boolean vanishes = field.isPresent() && field.get().vanishesAt(point);
    Expression bound = vanishes ? expression.at(point).withoutField() : expression.at(point);
    Optional<RandomField> used = field.filter(any -> bound.uses(Expression.Kind.FIELD));
    return new Coefficient(
        this,
        bound,
        used.isPresent() ? used.get().at(point) : new double[0],
        used.isPresent() && used.get().isByCell());
  }

  /** The failure for a value that this quantity must not take, in a cell of a block. */
  public SimulationException refusal(String fault, double value, CellBlock block, int cell) {
    return new SimulationException(
        "the %s of %s is %s: it is %s near %s. Narrow the ranges or correct the expression%s."
            .formatted(
                kind,
                Names.quote(patch.name()),
                Double.isFinite(value) ? fault : "not finite",
                Numbers.rounded(value, 4),
                block.place(cell),
                field.isPresent() && value <= 0 ? ", lower std, or set 'lognormal: true'" : ""));
  }
}
