package org.quantifield.study.internal;

import java.util.List;
import java.util.function.Consumer;
import org.quantifield.core.Progress;
import org.quantifield.screening.internal.Reduction;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.Fit;
import org.quantifield.study.internal.result.Surrogates;

/** The warnings of {@code run} and {@code predict} as answers to a question. Thread-safe. */
public final class Caveats {
  private final Study study;
  private final Fit fit;
  private final Reduction reduction;

  /** Those of a fitted study. */
  public Caveats(Study study, Surrogates surrogates) {
    this.study = study;
    fit = surrogates.fit();
    reduction = surrogates.reduction();
  }

  /** Where a scenario leaves what the surrogate knows. */
  public List<String> about(Scenario scenario) {
    return collect(doubts -> doubts.aboutScenario(scenario, fit, reduction));
  }

  /** The same for a scaled point. */
  public List<String> about(double[] scaled) {
    return collect(doubts -> doubts.aboutPoint(scaled, fit, reduction));
  }

  private List<String> collect(Consumer<ScenarioDoubts> question) {
    Warnings warnings = new Warnings(Progress.NONE);
    question.accept(new ScenarioDoubts(study, warnings));
    return warnings.all();
  }
}
