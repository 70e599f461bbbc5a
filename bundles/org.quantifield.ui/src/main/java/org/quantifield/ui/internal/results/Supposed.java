package org.quantifield.ui.internal.results;

import java.util.Optional;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.ui.internal.model.Signal;

/**
 * A field of a what-if, which is shown in place of the stored one.
 *
 * @param point the parameters' values, if it is a prediction
 * @param scenario the distributions, if it is a statistic
 */
public record Supposed(ResultField field, Optional<double[]> point, Optional<Scenario> scenario) {
  /** A viewer has been given another one. */
  public static final Signal<Supposed> SHOWN = new Signal<>();
}
