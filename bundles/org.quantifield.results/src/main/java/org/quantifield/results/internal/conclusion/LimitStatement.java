package org.quantifield.results.internal.conclusion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;

/** Says whether a limit is kept, where and when it is worst, and which inputs are to blame. */
record LimitStatement(Summary summary, ScenarioSummary scenario, LimitSummary limit) {
  // The likeliest failure is told by so many parameters.
  private static final int MAX_SETTINGS = 3;

  Statement statement() {
    List<String> sentences =
        Stream.of((probability() + " " + caveat()).strip(), place(), blame(), likeliestFailure())
            .filter(sentence -> !sentence.isEmpty())
            .toList();
    return new Statement(
        Statement.Tone.of(limit.verdict()),
        "The limit " + Phrases.quoted(limit.name()) + " is " + outcome() + ".",
        sentences,
        focus());
  }

  /** Such as "met", or without a verdict "exceeded with a probability of 0.03 (0.02 to 0.04)". */
  String outcome() {
    return limit.verdict() == LimitSummary.Verdict.NONE
        ? "exceeded with a probability " + value()
        : Names.word(limit.verdict());
  }

  /** Such as "of 0.03 (0.02 to 0.04)", or "below 1e-12". */
  String value() {
    String text = limit.probability().asProbability();
    return limit.probability().isBound() ? text.replace("<", "below") : "of " + text;
  }

  private String probability() {
    LimitSummary.Condition condition = limit.condition();
    Summary.Label label = summary.label(condition.of());
    String failure = label.titleOr(condition.of()) + " goes " + condition.beyond(label);
    if (limit.verdict() == LimitSummary.Verdict.NONE) {
      return "That is how often " + failure + ". The study does not say what is allowed.";
    }
    return "%s with a probability %s, where %s is allowed."
        .formatted(
            failure, value().replace("(", "(90 % interval: "), Numbers.exact(condition.allowed()));
  }

  private String caveat() {
    PointStatistics.Value probability = limit.probability();
    if (!probability.hasInterval()) {
      return "This design gives no interval for it.";
    }
    if (probability.extrapolated()) {
      return "This is extrapolated beyond all runs.";
    }
    return limit.verdict() == LimitSummary.Verdict.UNDECIDED
            && probability.high() <= limit.condition().allowed()
        ? "The runs do not bear that out yet."
        : "";
  }

  private String place() {
    String where = Phrases.where(limit.worst());
    return where.isEmpty()
        ? ""
        : (limit.probability().isBound() ? "It comes nearest " : "It is worst ") + where + ".";
  }

  private String blame() {
    List<String> drivers = Phrases.leading(limit.drivers());
    if (drivers.isEmpty()) {
      return "";
    }
    return (limit.probability().isBound()
            ? "It is driven that way by "
            : drivers.size() == 1 ? "Most to blame is " : "Most to blame are ")
        + Phrases.series(drivers)
        + ".";
  }

  private String likeliestFailure() {
    List<String> settings = limit.likeliestSettings(summary, MAX_SETTINGS);
    return settings.isEmpty() || limit.probability().isBound()
        ? ""
        : "The likeliest failure has " + Phrases.series(settings) + ".";
  }

  /** A quantity such as a maximum has no map, so its place is shown on the field that it is of. */
  Optional<Statement.Focus> focus() {
    String of = limit.condition().of();
    return Stream.of(of, summary.label(of).source())
        .flatMap(name -> scenario.output(name).stream())
        .filter(output -> output.location() != Location.GLOBAL && limit.worst().at().length > 0)
        .findFirst()
        .map(field -> new Statement.Focus(field.name(), limit.worst(), "Worst place"));
  }
}
