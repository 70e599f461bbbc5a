package org.quantifield.surrogate.internal.choice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.OutputForm;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Residuals;
import org.quantifield.surrogate.internal.family.FittedForm;

/**
 * The forms of all outputs with their errors.
 *
 * @param groups at least one
 */
public record ChosenForms(List<Judged> groups) {

  /**
   * One form with its errors.
   *
   * @param residuals empty while the runs are too few for an estimate
   * @param error the largest of its outputs, as a fraction of the standard deviation; NaN without
   *     residuals
   */
  public record Judged(FormGroup group, Optional<Residuals> residuals, double error) {

    /** Takes the standard deviations over some points. */
    public static Judged of(
        FormGroup group, Optional<Residuals> residuals, List<Response> outputs, double[][] points) {
      return new Judged(
          group,
          residuals,
          residuals.map(known -> group.error(outputs, known, points)).orElse(Double.NaN));
    }
  }

  /** The form with the largest error, or one that has no estimate. */
  public Judged worst() {
    return Collections.max(groups, Comparator.comparingDouble(Judged::error));
  }

  /** How each output that varies is fitted, by its index. */
  public Map<Integer, OutputForm> forms() {
    Map<Integer, OutputForm> forms = new TreeMap<>();
    groups.forEach(judged -> forms.putAll(judged.group.forms(judged.residuals)));
    return forms;
  }

  /** The design that ends with these. */
  public FittedDesign design(List<Refinement.Step> history, FittedDesign.Stop stop) {
    FittedForm form = worst().group.form();
    return new FittedDesign(
        form, List.of(), worst().residuals, form.choices(), history, stop, forms());
  }
}
