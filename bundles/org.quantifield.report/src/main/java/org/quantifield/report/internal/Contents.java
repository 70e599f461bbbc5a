package org.quantifield.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.Solves;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.SurrogateSummary;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;

/** What the report says, section by section. */
final class Contents {
  // The sensitivity maps of so many leading parameters are shown.
  private static final int MAX_MAPS = 2;
  private static final int CHART_HEIGHT = 260;

  private final StoredResults results;
  private final Summary summary;
  private final Page page;

  Contents(StoredResults results, Parallel parallel) {
    this.results = results;
    summary = results.summary();
    page = new Page(parallel);
  }

  /** The document, with further warnings below those of the run. */
  String html(Optional<Gallery> gallery, List<String> warnings) {
    overview();
    warnings.forEach(page::warning);
    for (ScenarioSummary scenario : summary.scenarios()) {
      try (FieldFiles fields = results.openStatistics(scenario)) {
        new ScenarioSection(page, results, gallery).write(scenario, fields);
      }
    }
    summary.screening().ifPresent(screening -> screening(screening, gallery));
    accuracy(summary.surrogate());
    inputs();
    return page.html(summary.title());
  }

  private void overview() {
    Solves solves = summary.solves();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Parameters", Numbers.count(summary.inputs().size()));
    if (summary.nodes() > 0) {
      facts.put("Nodes", Numbers.count(summary.nodes()));
    }
    facts.put("Simulations", Numbers.count(solves.started() + solves.reused()));
    if (solves.failed() > 0) {
      facts.put("Failed", Numbers.count(solves.failed()));
    }
    facts.put("Method", summary.surrogate().method());
    if (summary.surrogate().exists()) {
      facts.put("Surrogate error, of the std", Page.percent(summary.surrogate().estimatedError()));
    }
    page.facts(facts);
    summary.warnings().forEach(page::warning);
  }

  private void screening(ScreeningSummary screening, Optional<Gallery> gallery) {
    page.section("Screening");
    List<ScreeningSummary.Effect> effects = screening.overall().largestFirst();
    List<String> kept = screening.kept();
    page.text(
        "S measures the slope of the result in a parameter and S2 its curvature, "
            + (screening.onStar()
                ? "from runs that vary one at a time. "
                : "by regression on the runs. ")
            + (kept.size() == effects.size()
                ? "All parameters were kept."
                : "Kept: " + Names.list(kept) + ".")
            + (Double.isNaN(screening.overall().linearity())
                ? ""
                : " The full Hessian gives alphaMax = %s and D = %s."
                    .formatted(
                        Page.number(screening.overall().alphaMax()),
                        Page.number(screening.overall().linearity()))));
    List<Page.Figure> figures = new ArrayList<>();
    figures.add(Page.figure("Effect of each parameter", Charts.screening(effects), Gallery.HEIGHT));
    screening
        .byOutput()
        .forEach(
            (name, measures) ->
                figures.add(
                    Page.figure(
                        "Effect on " + name,
                        Charts.screening(measures.largestFirst()),
                        Gallery.HEIGHT)));
    if (gallery.isEmpty() || !page.hasRoom()) {
      page.figures(figures);
      return;
    }
    try (FieldFiles maps = results.openScreening()) {
      for (ScreeningSummary.Effect effect : effects.stream().limit(MAX_MAPS).toList()) {
        for (OutputSummary output : summary.scenarios().get(0).outputs()) {
          String remark =
              (output.isSeries() ? ", at the time when it is largest" : "")
                  + (summary.outputs().size() > 1 ? " (" + output.name() + ")" : "");
          for (FieldName name : maps.names(output.name(), Statistic.Kind.SLOPE)) {
            if (output.location() != Location.GLOBAL
                && name.statistic().argument().equals(effect.parameter())) {
              figures.add(
                  gallery
                      .get()
                      .abscissa(output.location())
                      .map(
                          line ->
                              Page.figure(
                                  name.title() + remark,
                                  Charts.series(
                                      output.name(), List.of(ResultField.read(maps, name)), line),
                                  Gallery.HEIGHT))
                      .orElseGet(() -> gallery.get().picture(maps, name, 0, remark, List.of())));
            }
          }
        }
      }
      page.figures(figures);
    }
  }

  private void accuracy(SurrogateSummary surrogate) {
    page.section("Accuracy");
    if (!surrogate.exists()) {
      page.text("Every sample was simulated, so there is no surrogate, and only a sampling error.");
      return;
    }
    String choices =
        surrogate.choices().entrySet().stream()
            .map(choice -> ", " + choice.getKey() + " " + choice.getValue())
            .collect(Collectors.joining());
    page.text(
        "The surrogate (method %s%s) rests on %s runs. "
                .formatted(surrogate.method(), choices, Numbers.count(surrogate.points()))
            + (Double.isNaN(surrogate.estimatedError())
                ? "This design gives no estimate of its error."
                : "Its RMS error is estimated by " + surrogate.errorFrom() + "."));
    page.table(
        List.of("Output", "Modes", "Error, of the standard deviation"),
        surrogate.outputs().stream()
            .map(
                output ->
                    List.of(
                        output.name(),
                        Numbers.count(output.rank()),
                        Page.percent(output.estimatedError())))
            .toList());
    List<Page.Figure> figures = new ArrayList<>();
    for (SurrogateSummary.OfOutput output : surrogate.outputs()) {
      if (output.simulated().length > 0) {
        figures.add(
            Page.figure(
                "Predictions of "
                    + output.name()
                    + " for unseen runs"
                    + (isScalar(output.name()) ? "" : ", where they are worst"),
                Charts.predictions(output),
                CHART_HEIGHT));
      }
      if (output.singularValues().length > 1) {
        figures.add(
            Page.figure(
                "Singular values of " + output.name(),
                Charts.singularValues(output),
                CHART_HEIGHT));
      }
    }
    if (surrogate.history().stream().filter(step -> step.estimatedError() >= 0).count() > 1) {
      figures.add(
          Page.figure(
              "Estimated error as the design grew", Charts.convergence(surrogate), CHART_HEIGHT));
    }
    page.figures(figures);
  }

  private boolean isScalar(String output) {
    return summary.scenarios().get(0).outputs().stream()
        .anyMatch(known -> known.name().equals(output) && known.size() == 1);
  }

  private void inputs() {
    page.section("Inputs");
    page.text(
        "Simulator: "
            + summary.simulator()
            + ". These distributions hold unless a scenario names others.");
    Map<String, ScreeningSummary.Effect> effects = new HashMap<>();
    summary
        .screening()
        .ifPresent(
            all ->
                all.overall().effects().forEach(effect -> effects.put(effect.parameter(), effect)));
    List<List<String>> rows = new ArrayList<>();
    for (Summary.Input input : summary.inputs()) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  new Summary.Label("", input.unit()).heading(input.name()),
                  Page.number(input.min(), input.std())
                      + " to "
                      + Page.number(input.max(), input.std()),
                  input.distribution() + (input.assumed() ? " (assumed)" : ""),
                  Page.number(input.mean(), input.std()),
                  Page.number(input.std())));
      Optional.ofNullable(effects.get(input.name()))
          .ifPresent(
              effect ->
                  row.addAll(
                      List.of(
                          Page.number(effect.slope()),
                          Page.number(effect.curvature()),
                          (effect.kept() ? "kept" : "dropped")
                              + (effect.nonlinear() ? ", nonlinear" : ""))));
      rows.add(row);
    }
    page.table(
        List.of("Parameter", "Range", "Distribution", "Mean", "Std", "S", "S2", "Screening")
            .subList(0, effects.isEmpty() ? 5 : 8),
        rows);
  }
}
