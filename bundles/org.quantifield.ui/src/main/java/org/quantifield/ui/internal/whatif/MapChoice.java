package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.Statistic;
import org.quantifield.study.internal.input.Study;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.results.Shown;

/**
 * Which statistic a what-if maps: the one that the viewer shows, or a quantile or probability at
 * any level.
 */
final class MapChoice {
  private static final String AS_SHOWN = "as in the viewer";
  private static final String QUANTILE = "a quantile";
  private static final String EXCEEDANCE = "a probability";

  private String kind = AS_SHOWN;
  private String probability;
  private String level;

  /** It starts from the levels that the results have. */
  MapChoice(Study study, Shown shown) {
    probability =
        study.statistics().quantileLabels().stream().reduce((first, last) -> last).orElse("0.9");
    level =
        Stream.concat(
                shown.limits().stream()
                    .map(limit -> limit.above())
                    .filter(Double::isFinite)
                    .map(Numbers::exact),
                study.statistics().limitLabels().stream())
            .findFirst()
            .orElse(Numbers.rounded(shown.output().mean().max(), 3));
  }

  /** Goes back to the viewer's statistic. */
  void reset() {
    kind = AS_SHOWN;
  }

  /** Adds its rows to a form. */
  void describe(Form form, Runnable changed) {
    form.add(
        FormRow.choice(
            "map",
            "Statistic",
            "The statistic to redraw",
            List.of(AS_SHOWN, QUANTILE, EXCEEDANCE),
            kind,
            then(chosen -> kind = chosen, changed)));
    if (kind.equals(QUANTILE)) {
      form.add(
          FormRow.text(
              "quantile",
              "    at",
              "The probability of not exceeding the map's value",
              "",
              probability,
              then(typed -> probability = typed, changed)));
    } else if (kind.equals(EXCEEDANCE)) {
      form.add(
          FormRow.text(
              "above",
              "    above",
              "The value that is exceeded",
              "",
              level,
              then(typed -> level = typed, changed)));
    }
  }

  private static Consumer<String> then(Consumer<String> first, Runnable second) {
    return first.andThen(text -> second.run());
  }

  /** The statistic; empty, after telling a listener why, if there is none to map. */
  Optional<Statistic> statistic(Shown shown, Consumer<String> refused) {
    FieldName name = shown.field().name();
    double typed = Numbers.parse(kind.equals(QUANTILE) ? probability : level).orElse(Double.NaN);
    if (kind.equals(QUANTILE)) {
      if (typed > 0 && typed < 1) {
        return Optional.of(Statistic.Kind.QUANTILE.of(probability.strip()));
      }
      refused.accept("The quantile is no probability between 0 and 1. Write 95 % as 0.95.");
    } else if (kind.equals(EXCEEDANCE)) {
      if (!Double.isNaN(typed)) {
        return Optional.of(Statistic.Kind.EXCEEDANCE.of(level.strip()));
      }
      refused.accept(Names.quote(level) + " is no number. Write it as 1.5 or 2e-3.");
    } else if (!shown.isDifference()
        && (name.group() == Statistic.Group.STATISTICS || name.group() == Statistic.Group.SOBOL)) {
      return Optional.of(name.statistic());
    } else {
      refused.accept(
          "The viewer shows a stored field. A what-if redraws statistics and Sobol indices, with nothing subtracted.");
    }
    return Optional.empty();
  }
}
