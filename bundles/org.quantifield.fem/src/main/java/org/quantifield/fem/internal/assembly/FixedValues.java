package org.quantifield.fem.internal.assembly;

import java.util.Arrays;
import java.util.List;
import org.quantifield.fem.internal.element.Batch;
import org.quantifield.fem.internal.problem.Coefficient;
import org.quantifield.fem.internal.problem.CoefficientEvaluator;
import org.quantifield.fem.internal.problem.Coefficients;
import org.quantifield.fem.internal.problem.PatchFunction;
import org.quantifield.simulation.SimulationException;

/** The values of u that a sample prescribes. A node on several boundaries takes their mean. */
public record FixedValues(int[] nodes, double[] values) {

  /** The values of some quantities on the nodes of their patches, given in rising order. */
  public static FixedValues of(
      List<PatchFunction> quantities, int[] nodes, Coefficients coefficients)
      throws SimulationException {
    double[] means = new double[nodes.length];
    int[] counts = new int[nodes.length];
    double[] values = new double[Batch.SIZE];
    for (PatchFunction quantity : quantities) {
      Coefficient value = coefficients.of(quantity);
      Batch batch = new Batch(quantity.patch().vertices());
      CoefficientEvaluator evaluator = new CoefficientEvaluator(batch);
      while (batch.next()) {
        evaluator.evaluateFinite(value, 0, values);
        for (int c = 0; c < batch.count(); c++) {
          int k = Arrays.binarySearch(nodes, quantity.patch().nodes()[batch.first() + c]);
          means[k] += (values[c] - means[k]) / ++counts[k];
        }
      }
    }
    return new FixedValues(nodes, means);
  }

  /** Sets the values, and returns whether that changed any. */
  public boolean impose(double[] u) {
    boolean changed = false;
    for (int k = 0; k < nodes.length; k++) {
      changed |= u[nodes[k]] != values[k];
      u[nodes[k]] = values[k];
    }
    return changed;
  }
}
