package org.quantifield.surrogate.internal.choice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.quantifield.surrogate.internal.OutputForm;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.Responses;
import org.quantifield.surrogate.internal.family.FittedForm;

/**
 * Some outputs and the form that was fitted to them.
 *
 * @param id stays the same as the design grows: the index of the one output, or -1 for a form that
 *     is shared
 * @param logarithmic for the index of each output, whether its logarithm is fitted
 */
public record FormGroup(int id, FittedForm form, SortedMap<Integer, Boolean> logarithmic) {

  /** These outputs on their scales, in so many runs. */
  public Responses responses(List<Response> outputs, int runs) {
    return responses(logarithmic, outputs, runs);
  }

  static Responses responses(SortedMap<Integer, Boolean> scales, List<Response> outputs, int runs) {
    return new Responses(
        runs,
        scales.entrySet().stream()
            .map(scale -> outputs.get(scale.getKey()).coordinates(scale.getValue()))
            .toList());
  }

  /** The largest error of any of them, as a fraction of its standard deviation over some points. */
  public double error(List<Response> outputs, Residuals residuals, double[][] points) {
    return logarithmic.entrySet().stream()
        .mapToDouble(
            scale -> outputs.get(scale.getKey()).error(form, scale.getValue(), residuals, points))
        .max()
        .orElse(0);
  }

  /** How each of them is fitted, by its index. */
  public Map<Integer, OutputForm> forms(Optional<Residuals> residuals) {
    Map<Integer, OutputForm> forms = new TreeMap<>();
    logarithmic.forEach(
        (output, taken) ->
            forms.put(output, new OutputForm(form, taken, residuals, form.choices())));
    return forms;
  }
}
