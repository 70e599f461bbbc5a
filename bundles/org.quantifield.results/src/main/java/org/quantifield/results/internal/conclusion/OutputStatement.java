package org.quantifield.results.internal.conclusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.results.internal.Digits;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.Spot;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;

/** Says where an output is most critical, how it scatters there, and because of which inputs. */
record OutputStatement(Summary summary, OutputSummary output) {
  // So many parameters of a ranking are named.
  private static final int MAX_RANKED = 3;

  Statement statement() {
    if (!(output.std().max() > 0)) {
      return neutral(title() + " does not scatter.", List.of(range()));
    }
    if (!output.hotSpots().isEmpty()) {
      return ofField();
    }
    Optional<OutputSummary.AtPlace> critical = output.leadingPlace();
    if (critical.isEmpty()) {
      return neutral(
          title() + " scatters by up to " + largestStd() + ".", List.of(range(), ranking()));
    }
    Place place = critical.get().place();
    PointStatistics point = critical.get().statistics();
    if (output.size() == 1) {
      return neutral(
          title() + " has " + moments(point) + ".", List.of(quantiles(point), blame(point)));
    }
    String where = Phrases.where(Spot.of(place));
    return neutral(
        title() + " reaches farthest " + where + ".",
        List.of("There it has " + moments(point) + ".", quantiles(point), blame(point)));
  }

  /** The gist, to follow the name of a scenario. */
  String clause() {
    Optional<PointStatistics> point =
        output.hotSpots().isEmpty()
            ? output.leadingPlace().map(OutputSummary.AtPlace::statistics)
            : output.atHotSpot(output.tellingHotSpot());
    String where = Phrases.critically(output);
    return title()
        + point
            .map(known -> " has " + moments(known) + where)
            .orElseGet(() -> " scatters by up to " + largestStd());
  }

  private Statement ofField() {
    List<Spot> spots = output.hotSpots();
    List<String> sentences = new ArrayList<>();
    int telling = output.tellingHotSpot();
    Optional<PointStatistics> first = output.atHotSpot(0);
    if (first.isEmpty()) {
      sentences.addAll(List.of(range(), "It scatters by up to " + largestStd() + ".", ranking()));
    } else {
      PointStatistics point = output.atHotSpot(telling).orElseThrow();
      if (telling > 0) {
        sentences.add(
            "It scatters little there, about a mean of "
                + withUnit(Digits.rounded(first.get().mean(), point.std() / 20))
                + ".");
      }
      sentences.add(
          (telling > 0
                  ? "It scatters more " + Phrases.where(spots.get(telling)) + ", with "
                  : "There it has ")
              + moments(point)
              + ".");
      sentences.addAll(List.of(quantiles(point), blame(point)));
    }
    List<String> others =
        IntStream.range(1, spots.size())
            .filter(k -> k != telling)
            .mapToObj(k -> Phrases.where(spots.get(k)))
            .toList();
    if (!others.isEmpty()) {
      sentences.add(
          (others.size() == 1 ? "Another hot spot lies " : "Other hot spots lie ")
              + String.join("; ", others)
              + ".");
    }
    return new Statement(
        Statement.Tone.NEUTRAL,
        "The hot spot of " + title() + " lies " + Phrases.where(spots.get(0)) + ".",
        said(sentences),
        focus());
  }

  /** The first hot spot. */
  Optional<Statement.Focus> focus() {
    return output.hotSpots().stream()
        .findFirst()
        .map(spot -> new Statement.Focus(output.name(), spot, "Hot spot"));
  }

  private static Statement neutral(String headline, List<String> sentences) {
    return new Statement(Statement.Tone.NEUTRAL, headline, said(sentences), Optional.empty());
  }

  private static List<String> said(List<String> sentences) {
    return sentences.stream().filter(sentence -> !sentence.isEmpty()).toList();
  }

  private String title() {
    return summary.label(output.name()).titleOr(output.name());
  }

  private String withUnit(String number) {
    return summary.label(output.name()).withUnit(number);
  }

  private String largestStd() {
    return withUnit(output.rounded(output.std().max()));
  }

  private String range() {
    Extremes mean = output.mean();
    if (Double.isNaN(mean.min())) {
      return "It has no value.";
    }
    return mean.min() == mean.max()
        ? "Its mean is " + withUnit(output.rounded(mean.min())) + "."
        : "Its mean ranges from " + withUnit(output.span(mean)) + ".";
  }

  private String moments(PointStatistics point) {
    return "a mean of %s and a standard deviation of %s"
        .formatted(withUnit(point.brief(Statistic.MEAN)), withUnit(point.brief(Statistic.STD)));
  }

  /** The outermost quantiles that the study asks for. */
  private String quantiles(PointStatistics point) {
    List<Statistic> outer = point.outerQuantiles();
    if (outer.isEmpty()) {
      return "";
    }
    Statistic lowest = outer.get(0);
    Statistic highest = outer.get(outer.size() - 1);
    double low = Numbers.parse(lowest.argument()).orElse(Double.NaN);
    double high = Numbers.parse(highest.argument()).orElse(Double.NaN);
    if (low < 0.5 && high > 0.5) {
      return cases(high - low)
          + "lies between "
          + point.brief(lowest)
          + " and "
          + withUnit(point.brief(highest))
          + ".";
    }
    return low < 0.5
        ? cases(1 - low) + "stays above " + withUnit(point.brief(lowest)) + "."
        : cases(high) + "stays below " + withUnit(point.brief(highest)) + ".";
  }

  private static String cases(double share) {
    return "In " + Statistic.percent(Numbers.exact(share)) + " of all cases it ";
  }

  private String blame(PointStatistics point) {
    List<String> leading = Phrases.leading(point.totalIndices());
    return leading.isEmpty()
        ? ranking()
        : "Its variance comes mostly from " + Phrases.series(leading) + ".";
  }

  /** Screening knows only the simulator's outputs, and them over the ranges of the parameters. */
  private String ranking() {
    String source = summary.label(output.name()).source();
    return summary
        .screening()
        .map(screening -> screening.of(source.isEmpty() ? output.name() : source).ranking())
        .filter(ranked -> ranked.size() > 1)
        .map(
            ranked ->
                "Screening ranks %s first, and then %s."
                    .formatted(
                        ranked.get(0),
                        Phrases.series(ranked.subList(1, Math.min(MAX_RANKED, ranked.size())))))
        .orElse("");
  }
}
