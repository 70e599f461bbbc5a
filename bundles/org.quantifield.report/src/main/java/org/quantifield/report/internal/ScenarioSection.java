package org.quantifield.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.TimeCharts;
import org.quantifield.report.internal.fields.Marks;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.PointStatistics;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Spot;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;

/** The part of the report on one scenario: its fields, and the distributions at its probes. */
record ScenarioSection(Page page, StoredResults results, Optional<Gallery> gallery) {
  // Densities are charted for so many places, and maps drawn for so many quantiles or limits.
  private static final int MAX_CHARTED = 6;
  private static final int MAX_OF_A_KIND = 3;

  // The mean of a series is pictured at so many times, and a history is tabulated at so many.
  private static final int SEQUENCE = 6;
  private static final int MAX_TIMES = 7;
  private static final List<Statistic.Kind> PICTURED =
      List.of(
          Statistic.Kind.MEAN,
          Statistic.Kind.STD,
          Statistic.Kind.QUANTILE,
          Statistic.Kind.EXCEEDANCE,
          Statistic.Kind.SURROGATE_ERROR,
          Statistic.Kind.DOMINANT_INPUT,
          Statistic.Kind.DOMINANT);
  private static final List<Curves> CHARTED =
      List.of(
          new Curves("Mean and quantiles", List.of(Statistic.Kind.MEAN, Statistic.Kind.QUANTILE)),
          new Curves(
              "Standard deviation", List.of(Statistic.Kind.STD, Statistic.Kind.SURROGATE_ERROR)),
          new Curves("Probability above each limit", List.of(Statistic.Kind.EXCEEDANCE)));

  /** What shares a chart, for an output that is a list of values or lies on a line. */
  private record Curves(String caption, List<Statistic.Kind> kinds) {}

  void write(ScenarioSummary scenario, FieldFiles fields) {
    page.section(
        results.summary().scenarios().size() > 1 ? "Scenario " + scenario.name() : "Results");
    ScenarioSummary.Assumptions assumptions = results.summary().assumptions(scenario);
    assumptions.distributions().forEach((name, words) -> page.text(name + ": " + words + "."));
    assumptions
        .correlations()
        .forEach(
            pair ->
                page.text(
                    "%s and %s have the rank correlation %s."
                        .formatted(pair.first(), pair.second(), Page.number(pair.coefficient()))));
    for (LimitSummary limit : scenario.limits()) {
      page.heading("Limit " + limit.name());
      page.table(
          List.of(),
          limit.rows(results.summary()).entrySet().stream()
              .map(row -> List.of(row.getKey(), row.getValue()))
              .toList());
    }
    for (OutputSummary output : scenario.outputs()) {
      page.heading(results.summary().label(output.name()).heading(output.name()));
      String spread =
          output.size() == 1
              ? ""
              : "The mean lies between %s and %s, and the standard deviation reaches %s. "
                  .formatted(
                      output.rounded(output.mean().min()),
                      output.rounded(output.mean().max()),
                      output.rounded(output.std().max()));
      page.text(
          spread
              + "From %s samples, with a sampling error of %s of the standard deviation."
                  .formatted(
                      Numbers.count(output.samples()), Page.percent(output.samplingError())));
      if (!output.hotSpots().isEmpty()) {
        page.text(
            "Hot spots: "
                + output.hotSpots().stream().map(Spot::describe).collect(Collectors.joining("; "))
                + ".");
      }
      if (output.isHistory()) {
        overTime(output);
      }
      maps(output, fields);
      if (!output.places().isEmpty()) {
        table(output);
        distributions(output);
      }
    }
  }

  private void overTime(OutputSummary output) {
    page.text(
        "It has "
            + output.times()
            + (output.isSeries()
                ? ". The maps of all are in a .pvd file, which ParaView plays."
                : "."));
    String label = results.summary().label(output.name()).heading(output.name());
    List<Page.Figure> bands = new ArrayList<>();
    List<Page.Figure> shares = new ArrayList<>();
    for (List<OutputSummary.AtPlace> course :
        output.courses().stream().limit(MAX_CHARTED).toList()) {
      String title = title(output, course.get(0).place().at(Double.NaN));
      bands.add(
          Page.figure(title + " over time", TimeCharts.bands(label, course, Double.NaN), 260));
      if (course.stream().anyMatch(at -> !at.statistics().sobol().isEmpty())) {
        shares.add(
            Page.figure(
                "Total Sobol indices of " + title, TimeCharts.sobol(course, Double.NaN), 260));
      }
    }
    bands.addAll(shares);
    page.figures(bands);
  }

  /** Those of a series are shown at its critical time. */
  private void maps(OutputSummary output, FieldFiles fields) {
    Optional<Abscissa> line = gallery.flatMap(views -> views.abscissa(output.location()));
    if (line.isPresent()) {
      curves(output, fields, line.get());
    } else if (output.location() != Location.GLOBAL) {
      gallery.ifPresent(views -> page.figures(pictures(output, fields, views)));
    } else if (output.size() > 1 && !output.isHistory()) {
      curves(output, fields, Abscissa.counting(output.size()));
    }
  }

  private static String when(OutputSummary output) {
    return output.isSeries() ? " at time " + Timeline.text(output.criticalTime()) : "";
  }

  private void curves(OutputSummary output, FieldFiles fields, Abscissa across) {
    List<Page.Figure> figures = new ArrayList<>();
    for (Curves chart : CHARTED) {
      List<ResultField> curves =
          chart.kinds().stream()
              .flatMap(kind -> fields.names(output.name(), kind).stream())
              .map(name -> ResultField.read(fields, name, output.criticalTime()))
              .toList();
      if (!curves.isEmpty()) {
        String label =
            chart.kinds().contains(Statistic.Kind.EXCEEDANCE) ? "probability" : output.name();
        figures.add(
            Page.figure(chart.caption() + when(output), Charts.series(label, curves, across), 260));
      }
    }
    page.figures(figures);
  }

  private static List<Page.Figure> pictures(
      OutputSummary output, FieldFiles fields, Gallery gallery) {
    List<Page.Figure> figures = new ArrayList<>();
    if (output.times().count() > 1) {
      Timeline times = output.times();
      double[] shown =
          Arrays.stream(Timeline.evenly(times.first(), times.last(), SEQUENCE + 1).times())
              .skip(1)
              .map(time -> times.get(times.nearest(time)))
              .distinct()
              .toArray();
      fields
          .names(output.name(), Statistic.Kind.MEAN)
          .forEach(mean -> figures.addAll(gallery.sequence(fields, mean, shown, output.mean())));
    }
    List<Page.Figure> hidden = new ArrayList<>();
    for (Statistic.Kind kind : PICTURED) {
      List<FieldName> all = fields.names(output.name(), kind);
      for (FieldName name : all.subList(Math.max(0, all.size() - MAX_OF_A_KIND), all.size())) {
        boolean leading = kind == Statistic.Kind.MEAN || kind == Statistic.Kind.STD;
        figures.add(
            gallery.picture(
                fields,
                name,
                output.criticalTime(),
                when(output),
                leading ? Marks.of(output) : List.of()));
        if (kind.group() == Statistic.Group.STATISTICS && name == all.get(all.size() - 1)) {
          hidden.addAll(gallery.hidden(fields, name, output.criticalTime(), when(output)));
        }
      }
    }
    figures.addAll(hidden);
    return figures;
  }

  private void table(OutputSummary output) {
    PointStatistics first = output.places().get(0).statistics();
    List<String> header = new ArrayList<>(List.of("Place"));
    first
        .tabulated()
        .forEach(
            statistic -> header.add(statistic.equals(Statistic.STD) ? "Std" : statistic.title()));
    boolean estimated =
        output.places().stream().anyMatch(at -> at.statistics().surrogateError() >= 0);
    if (estimated) {
      header.add("Surrogate error");
    }
    List<List<String>> rows = new ArrayList<>();
    for (OutputSummary.AtPlace place :
        output.courses().stream()
            .flatMap(course -> OutputSummary.abridged(course, MAX_TIMES).stream())
            .toList()) {
      PointStatistics point = place.statistics();
      List<String> row = new ArrayList<>(List.of(title(output, place.place())));
      first.tabulated().forEach(statistic -> row.add(point.describe(statistic)));
      row.add(
          Double.isNaN(point.surrogateError()) ? "-" : Numbers.rounded(point.surrogateError(), 2));
      rows.add(row.subList(0, header.size()));
    }
    page.table(header, rows);
    if (output.places().stream()
        .anyMatch(at -> at.statistics().values().get(Statistic.MEAN).hasInterval())) {
      page.text(
          "The ranges are 90 % intervals."
              + (output.hasExtrapolation() ? " " + OutputSummary.EXTRAPOLATION + "." : ""));
    }
  }

  private static String title(OutputSummary output, Place place) {
    return (place.isProbe() ? place.title() : output.name() + place.label())
        + (place.hasTime() ? ", time " + Timeline.text(place.time()) : "");
  }

  private void distributions(OutputSummary output) {
    List<OutputSummary.AtPlace> places =
        output.courses().stream().map(OutputSummary::critical).toList();
    List<OutputSummary.AtPlace> charted =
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
    for (OutputSummary.AtPlace place : charted) {
      figures.add(
          Page.figure(
              "Distribution of " + title(output, place.place()),
              Charts.distribution(
                  results.summary().label(output.name()).heading(output.name()),
                  place.statistics()),
              230));
      if (!place.statistics().sobol().isEmpty()) {
        shares.add(
            Page.figure(
                "Sobol indices of " + title(output, place.place()),
                Charts.sobol(place.statistics()),
                230));
      }
    }
    figures.addAll(shares);
    page.figures(figures);
  }
}
