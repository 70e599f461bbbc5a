package org.quantifield.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.report.internal.render.CutPlane;
import org.quantifield.report.internal.render.Lettering;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.report.internal.results.FieldSet;
import org.quantifield.report.internal.results.Quantity;
import org.quantifield.report.internal.results.ResultField;
import org.quantifield.report.internal.results.Results;
import org.quantifield.report.internal.results.ScenarioSummary;
import org.quantifield.study.internal.whatif.PointStatistics;

/** The part of the report on one scenario: its fields, and the distributions at its probes. */
record ScenarioSection(Page page, Results results, Optional<Surface> surface) {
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

  void write(ScenarioSummary scenario, FieldSet fields) {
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
      if (output.location() != Location.GLOBAL) {
        surface.ifPresent(
            own -> page.figures(pictures(output.name(), fields, own, scenario.marks()), 270));
      } else if (output.size() > 1) {
        List<ResultField> curves =
            Stream.of(Quantity.MEAN, Quantity.QUANTILE)
                .flatMap(own -> fields.all(output.name(), own).stream())
                .toList();
        page.charts(
            List.of(
                Page.figure("Mean and quantiles", Charts.series(output.name(), curves)),
                Page.figure(
                    "Standard deviation",
                    Charts.series(output.name(), fields.all(output.name(), Quantity.STD)))),
            260);
      }
      if (!output.places().isEmpty()) {
        table(output);
        distributions(output);
      }
    }
  }

  private static List<Page.Figure> pictures(
      String output, FieldSet fields, Surface surface, List<Scene.Mark> marks) {
    List<Page.Figure> figures = new ArrayList<>();
    for (Quantity quantity : PICTURED) {
      List<ResultField> all = fields.all(output, quantity);
      for (ResultField field : all.subList(Math.max(0, all.size() - MAX_OF_A_KIND), all.size())) {
        boolean leading = quantity == Quantity.MEAN || quantity == Quantity.STD;
        figures.add(picture(field, "", surface, leading ? marks : List.of()));
        if (leading && surface.mesh().dimension() == 3) {
          figures.add(
              picture(
                  field,
                  ", cut halfway along y",
                  surface.cut(CutPlane.across(1, 0.5, true)),
                  List.of()));
        }
      }
    }
    return figures;
  }

  static Page.Figure picture(
      ResultField field, String remark, Surface surface, List<Scene.Mark> marks) {
    ColorScale scale = field.scale();
    double span = scale.max() - scale.min();
    String range =
        scale.isCategorical()
            ? String.join(", ", scale.categories().values())
            : Page.number(scale.min(), span) + " to " + Page.number(scale.max(), span);
    String caption = field.title() + remark + (Lettering.isAvailable() ? "" : " (" + range + ")");
    return new Page.Figure(
        caption,
        (width, height) ->
            field.scene(surface).withMarks(marks).draw(width, height, Page.DENSITY).picture());
  }

  private void table(ScenarioSummary.OfOutput output) {
    PointStatistics first = output.places().get(0).statistics();
    List<String> header = new ArrayList<>(List.of("Place", "Mean", "Std"));
    first.quantiles().keySet().forEach(level -> header.add(Quantity.QUANTILE.title(level)));
    first.exceedance().keySet().forEach(limit -> header.add(Quantity.EXCEEDANCE.title(limit)));
    header.add("Surrogate error");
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
      rows.add(row);
    }
    page.table(header, rows);
  }

  private static String title(ScenarioSummary.OfOutput output, ScenarioSummary.Reading place) {
    return place.label().isEmpty() ? output.name() : place.title();
  }

  private void distributions(ScenarioSummary.OfOutput output) {
    List<ScenarioSummary.Reading> charted =
        output.places().stream()
            .filter(own -> own.statistics().std() > 0)
            .sorted(Comparator.comparingDouble(own -> -own.statistics().std()))
            .limit(MAX_CHARTED)
            .toList();
    if (charted.size() == MAX_CHARTED && output.places().size() > MAX_CHARTED) {
      page.text("Charts follow for the " + MAX_CHARTED + " places that scatter most.");
    }
    List<Page.Figure> figures = new ArrayList<>();
    List<Page.Figure> shares = new ArrayList<>();
    for (ScenarioSummary.Reading place :
        output.places().stream().filter(charted::contains).toList()) {
      figures.add(
          Page.figure(
              "Distribution of " + title(output, place),
              Charts.distribution(output.name(), place.statistics())));
      if (!place.statistics().sobol().isEmpty()) {
        shares.add(
            Page.figure(
                "Sobol indices of " + title(output, place), Charts.sobol(place.statistics())));
      }
    }
    figures.addAll(shares);
    page.charts(figures, 230);
  }
}
