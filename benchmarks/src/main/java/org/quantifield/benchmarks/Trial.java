package org.quantifield.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.quantifield.core.Progress;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.evaluate.FittedStudy;
import org.quantifield.study.internal.fit.Fit;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import org.quantifield.surrogate.internal.coarse.CoarseUse;

/** One method on one problem: what it claims, and how far it is really off. */
public record Trial(
    int solves,
    double estimated,
    Truth.Errors errors,
    Map<String, String> choices,
    double seconds,
    Optional<CoarseUse> coarse) {
  /** Builds the surrogate as the product does, with the study's method replaced. */
  public static Trial of(
      Study problem, String method, Truth truth, Path results, Parallel parallel) {
    Study study = Study.of(problem.file(), problem.settings().override("method=" + method));
    long start = System.nanoTime();
    try (RunSet runs = new RunSet(study, results, parallel.threads(), Progress.NONE)) {
      FittedStudy fitted = StudyCommands.fit(runs);
      Fit fit = fitted.fit();
      double seconds = (System.nanoTime() - start) / 1e9;

      Map<String, String> choices = new LinkedHashMap<>(fit.choices());
      choices.put("transform", fitted.outputs().get(0).isLogarithmic() ? "log" : "none");
      return new Trial(
          fit.allPoints().size(),
          fit.error(),
          truth.errors(fitted.outputs().get(0), parallel),
          choices,
          seconds,
          fit.coarse());
    }
  }

  /** The estimated error over the true one. */
  public double ratio() {
    return estimated / errors.overall();
  }
}
