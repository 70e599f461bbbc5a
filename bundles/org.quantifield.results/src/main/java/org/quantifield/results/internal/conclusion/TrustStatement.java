package org.quantifield.results.internal.conclusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.SurrogateSummary;

/** Says what the numbers rest on, and what their intervals do not hold. */
final class TrustStatement {
  // More parameters than this are only counted.
  private static final int MAX_NAMED = 4;

  // An error below so many per cent is rounding or the tolerance of a solver.
  private static final double NEGLIGIBLE = 0.001;

  private TrustStatement() {}

  static Statement of(Summary summary) {
    List<String> sentences = new ArrayList<>(List.of(basis(summary.surrogate())));
    if (summary.surrogate().coarsePoints() > 0) {
      sentences.add(
          "It also draws on "
              + Phrases.counted(summary.surrogate().coarsePoints(), "run")
              + " of a coarse model, and all numbers refer to the fine one.");
    }
    int failed = summary.solves().failed();
    if (failed > 0) {
      sentences.add(Phrases.counted(failed, "run") + " failed.");
    }
    summary
        .solves()
        .coarse()
        .filter(coarse -> coarse.failed() > 0)
        .ifPresent(
            coarse -> sentences.add(Phrases.counted(coarse.failed(), "coarse run") + " failed."));
    List<String> assumed =
        summary.inputs().stream().filter(Summary.Input::assumed).map(Summary.Input::name).toList();
    if (!assumed.isEmpty()) {
      sentences.add(
          "The study gives no distribution for "
              + (assumed.size() > MAX_NAMED
                  ? assumed.size() + " parameters"
                  : Phrases.series(assumed))
              + ", so a uniform one is assumed.");
    }
    sentences.add(
        "The model itself"
            + (summary.nodes() > 0 ? ", its mesh" : "")
            + " and the distributions are taken as given.");
    int findings = summary.findings().size();
    if (findings > 0) {
      return new Statement(
          Statement.Tone.DOUBTFUL,
          "Read the "
              + (findings == 1 ? "warning" : findings + " warnings")
              + " before you rely on this.",
          sentences,
          Optional.empty());
    }
    return new Statement(
        Statement.Tone.NEUTRAL,
        "No check gives a reason to doubt this.",
        sentences,
        Optional.empty());
  }

  private static String basis(SurrogateSummary surrogate) {
    if (!surrogate.exists()) {
      return "The numbers are counted among %s, so their intervals hold only the error of sampling."
          .formatted(Phrases.counted(surrogate.points(), "simulated sample"));
    }
    String source =
        "The numbers come from a surrogate of " + Phrases.counted(surrogate.points(), "simulation");
    double percent = 100 * surrogate.estimatedError();
    return Double.isNaN(surrogate.estimatedError())
        ? source + ", whose design gives no estimate of its error."
        : "%s. Its error is %s %% of the standard deviation (by %s), and the intervals hold it."
            .formatted(
                source,
                percent < NEGLIGIBLE
                    ? "below " + NEGLIGIBLE
                    : "about " + Numbers.rounded(percent, 2),
                surrogate.errorFrom());
  }
}
