package org.quantifield.study.internal.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.internal.Layout;
import org.quantifield.simulation.internal.Tally;
import org.quantifield.study.internal.input.Study;
import org.quantifield.surrogate.internal.FittedDesign;

/** What screening, or a whole run, found. */
public record StudyResult(
    Study study,
    Layout layout,
    Tally tally,
    Optional<Screening> screening,
    Optional<Fitted> surrogate,
    List<ScenarioResult> scenarios,
    Map<String, Double> seconds,
    List<Path> files,
    List<String> warnings) {

  /**
   * The surrogate of a run.
   *
   * @param reused whether it was read from the results folder
   * @param suggestions further points worth simulating, in the parameters' own units
   */
  public record Fitted(Fit fit, boolean reused, List<double[]> suggestions) {
    /** Why no more runs were made, in the words of the study file. */
    public String stopped() {
      return fit.stop() == FittedDesign.Stop.MAX_SOLVES ? "maxSolves" : Names.word(fit.stop());
    }
  }
}
