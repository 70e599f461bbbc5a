package org.quantifield.study.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.quantifield.screening.internal.GlobalHessian;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.screening.internal.Sensitivities;

/**
 * What screening found.
 *
 * @param onStar false if the measures come from regression
 * @param measures those of all outputs together
 * @param hessians by output; none unless the full Hessian was asked for
 */
public record Screening(
    List<String> names,
    boolean onStar,
    Sensitivities measures,
    Map<String, Sensitivities> byOutput,
    Map<String, GlobalHessian> hessians,
    Reduction reduction) {

  /** The kept parameters by falling S. */
  public List<String> kept() {
    return Arrays.stream(measures.order())
        .filter(j -> Arrays.binarySearch(reduction.kept(), j) >= 0)
        .mapToObj(names::get)
        .toList();
  }
}
