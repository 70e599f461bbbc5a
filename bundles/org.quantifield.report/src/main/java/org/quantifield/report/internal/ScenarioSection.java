package org.quantifield.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.results.FieldFiles;
import org.quantifield.report.internal.results.FieldName;
import org.quantifield.report.internal.results.Quantity;
import org.quantifield.report.internal.results.ResultField;
import org.quantifield.report.internal.results.Results;
import org.quantifield.report.internal.results.ScenarioSummary;
import org.quantifield.study.internal.whatif.PointStatistics;

/** The part of the report on one scenario: its fields, and the distributions at its probes. */
record ScenarioSection(Page page, Results results, Optional<Gallery> gallery) {
  private static final int MAX_CHARTED = 6;
  private static final int MAX_OF_A_KIND = 3;
  private static final List<Quantity> PICTURED =
      List.of(
          Quantity.MEAN,
          Quantity.STD,
          Quantity.QUANTILE,
          Quantity.EXCEEDANCE,
          Quantity.SURROGATE_ERROR,
          Quantity.DOMINANT);
  private static final List<Curves> CHARTED =
      List.of(
          new Curves("Mean and quantiles", List.of(Quantity.MEAN, Quantity.QUANTILE)),
          new Curves("Standard deviation", List.of(Quantity.STD, Quantity.SURROGATE_ERROR)),
          new Curves("Probability above each limit", List.of(Quantity.EXCEEDANCE)));

  /** What shares a chart, for an output that is a list of values or lies on a line. */
  private record Curves(String caption, List<Quantity> quantities) {}

  void write(ScenarioSummary scenario, FieldFiles fields) {
    page.section(
        results.summary().scenarios().size() > 1 ? "Scenario " + scenario.name() : "Results");
    scenario.distributions().forEach((name, words) -> page.text(name + ": " + words + "."));
    scenario
        .correlations()
        .forEach(
            own ->
                page.text(
                    "%s and %s have the rank correlation %s."
                        .formatted(own.first(), own.second(), Page.number(own.coefficient()))));
    for (ScenarioSummary.OfOutput output : scenario.outputs()) {
      page.heading(output.name());
      String spread =
          output.size() == 1
              ? ""
              : "The mean lies between %s and %s, and the standard deviation reaches %s. "
                  .formatted(
                      Page.number(output.mean().min()),
                      Page.number(output.mean().max()),
                      Page.number(output.std().max()));
      page.text(
          spread
              + "From %s samples, with a sampling error of %s of the standard deviation."
                  .formatted(
                      Numbers.count(output.samples()), Page.percent(output.samplingError())));
      Optional<Abscissa> line = gallery.flatMap(own -> own.abscissa(output.location()));
      if (line.isPresent()) {
        curves(output.name(), fields, line.get());
      } else if (output.location() != Location.GLOBAL) {
        gallery.ifPresent(
            own -> page.figures(pictures(output.name(), fields, own, scenario.marks())));
      } else if (output.size() > 1) {
        curves(output.name(), fields, Abscissa.counting(output.size()));
      }
      if (!output.places().isEmpty()) {
        table(output);
        distributions(output);
      }
    }
  }

  private void curves(String output, FieldFiles fields, Abscissa across) {
    List<Page.Figure> figures = new ArrayList<>();
    for (Curves chart : CHARTED) {
      List<ResultField> curves =
          chart.quantities().stream()
              .flatMap(own -> fields.names(output, own).stream())
              .map(fields::read)
              .toList();
      if (!curves.isEmpty()) {
        String label = chart.quantities().contains(Quantity.EXCEEDANCE) ? "probability" : output;
        figures.add(Page.figure(chart.caption(), Charts.series(label, curves, across), 260));
      }
    }
    page.figures(figures);
  }

  private static List<Page.Figure> pictures(
      String output, FieldFiles fields, Gallery gallery, List<Scene.Mark> marks) {
    List<Page.Figure> figures = new ArrayList<>();
    List<Page.Figure> hidden = new ArrayList<>();
    for (Quantity quantity : PICTURED) {
      List<FieldName> all = fields.names(output, quantity);
      for (FieldName name : all.subList(Math.max(0, all.size() - MAX_OF_A_KIND), all.size())) {
        boolean leading = quantity == Quantity.MEAN || quantity == Quantity.STD;
        figures.add(gallery.picture(fields, name, "", leading ? marks : List.of()));
        if (quantity.group() == Quantity.Group.STATISTICS && name == all.get(all.size() - 1)) {
          hidden.addAll(gallery.hidden(fields, name));
        }
      }
    }
    figures.addAll(hidden);
    return figures;
  }

  private void table(ScenarioSummary.OfOutput output) {
    PointStatistics first = output.places().get(0).statistics();
    List<String> header = new ArrayList<>(List.of("Place", "Mean", "Std"));
    first.quantiles().keySet().forEach(level -> header.add(Quantity.QUANTILE.title(level)));
    first.exceedance().keySet().forEach(limit -> header.add(Quantity.EXCEEDANCE.title(limit)));
    boolean estimated = output.places().stream().anyMatch(own -> own.surrogateError() >= 0);
    if (estimated) {
      header.add("Surrogate error");
    }
    List<List<String>> rows = new ArrayList<>();
    for (ScenarioSummary.Reading place : output.places()) {
      PointStatistics own = place.statistics();
      List<String> row =
          new ArrayList<>(
              List.of(
                  title(output, place),
                  Page.number(own.mean(), own.std()),
                  Page.number(own.std())));
      own.quantiles().values().forEach(value -> row.add(Page.number(value, own.std())));
      own.exceedance().values().forEach(value -> row.add(Page.number(value)));
      row.add(Page.number(place.surrogateError()));
      rows.add(row.subList(0, header.size()));
    }
    page.table(header, rows);
  }

  private static String title(ScenarioSummary.OfOutput output, ScenarioSummary.Reading place) {
    return place.at().length == 0 ? output.name() + place.label() : place.title();
  }

  private void distributions(ScenarioSummary.OfOutput output) {
    List<ScenarioSummary.Reading> places = output.places();
    List<ScenarioSummary.Reading> charted =
        IntStream.range(0, places.size())
            .boxed()
            .filter(k -> places.get(k).statistics().std() > 0)
            .sorted(Comparator.comparingDouble(k -> -places.get(k).statistics().std()))
            .limit(MAX_CHARTED)
            .sorted()
            .map(places::get)
            .toList();
    if (charted.size() == MAX_CHARTED && places.size() > MAX_CHARTED) {
      page.text("Charts follow for the " + MAX_CHARTED + " places that scatter most.");
    }
    List<Page.Figure> figures = new ArrayList<>();
    List<Page.Figure> shares = new ArrayList<>();
    for (ScenarioSummary.Reading place : charted) {
      figures.add(
          Page.figure(
              "Distribution of " + title(output, place),
              Charts.distribution(output.name(), place.statistics()),
              230));
      if (!place.statistics().sobol().isEmpty()) {
        shares.add(
            Page.figure(
                "Sobol indices of " + title(output, place), Charts.sobol(place.statistics()), 230));
      }
    }
    figures.addAll(shares);
    page.figures(figures);
  }
}
