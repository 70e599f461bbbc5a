package org.quantifield.results.internal.conclusion;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    if (critical.isEmpty() || !output.isHistory() && output.places().size() < output.size()) {
      return neutral(
          title() + " scatters by up to " + largestStd() + ".", List.of(range(), ranking()));
    }
    Place place = critical.get().place();
    PointStatistics point = critical.get().statistics();
    if (output.size() == 1) {
      return neutral(
          title() + " has " + moments(point) + ".", List.of(quantiles(point), blame(point)));
    }
    String where = Phrases.where(new Spot(place.at(), place.index(), "", place.time()));
    return neutral(
        title() + " reaches farthest " + where + ".",
        List.of("There it has " + moments(point) + ".", quantiles(point), blame(point)));
  }

  private Statement ofField() {
    List<Spot> spots = output.hotSpots();
    List<String> sentences = new ArrayList<>();
    output
        .atHotSpot(0)
        .ifPresentOrElse(
            point ->
                sentences.addAll(
                    List.of(
                        "There it has " + moments(point) + ".", quantiles(point), blame(point))),
            () ->
                sentences.addAll(
                    List.of(range(), "It scatters by up to " + largestStd() + ".", ranking())));
    if (spots.size() > 1) {
      sentences.add(
          (spots.size() == 2 ? "Another lies " : "Others lie ")
              + spots.stream().skip(1).map(Phrases::where).collect(Collectors.joining("; "))
              + ".");
    }
    return new Statement(
        Statement.Tone.NEUTRAL,
        "The hot spot of " + title() + " lies " + Phrases.where(spots.get(0)) + ".",
        said(sentences),
        Optional.of(new Statement.Focus(output.name(), spots.get(0), "Hot spot")));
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
    List<Statistic> all = point.statistics(Statistic.Kind.QUANTILE);
    List<String> outer =
        IntStream.of(0, all.size() - 1)
            .distinct()
            .filter(k -> k >= 0 && k < all.size())
            .mapToObj(all::get)
            .map(
                quantile ->
                    "below %s in %s"
                        .formatted(
                            withUnit(point.brief(quantile)),
                            Statistic.percent(quantile.argument())))
            .toList();
    return outer.isEmpty() ? "" : "It stays " + String.join(", and ", outer) + " of all cases.";
  }

  private String blame(PointStatistics point) {
    Map<String, Double> totals = new LinkedHashMap<>();
    point.sobol().forEach(share -> totals.put(share.parameter(), share.total()));
    List<String> leading = Phrases.leading(totals);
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
