package org.quantifield.report.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.distributions.Distribution;
import org.quantifield.mesh.Location;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.render.Lettering;
import org.quantifield.report.internal.results.FieldFiles;
import org.quantifield.report.internal.results.FieldName;
import org.quantifield.report.internal.results.Quantity;
import org.quantifield.report.internal.results.Results;
import org.quantifield.report.internal.results.ScenarioSummary;
import org.quantifield.report.internal.results.ScreeningSummary;
import org.quantifield.report.internal.results.Summary;
import org.quantifield.report.internal.results.SurrogateSummary;

/** Writes report.html: one file that holds all its pictures, and needs nothing else. */
public final class Report {
  private static final String FILE = "report.html";
  private static final int MAX_MAPS = 2;

  private final Results results;
  private final Summary summary;
  private final Page page;

  private Report(Results results, Parallel parallel) {
    this.results = results;
    summary = results.summary();
    page = new Page(parallel);
  }

  /** Starts to load fonts and chart classes in the background, while a study is still running. */
  public static void warmUp() {
    // A fault is left in the future: it will show when the report is written.
    CompletableFuture.runAsync(
        () -> {
          Charts.preview(Distribution.normal(0, 1)).draw(120, 80).png();
          Charts.screening(List.of(new ScreeningSummary.Effect("a", 1, 1, true, false)))
              .draw(200, 120);
        },
        task -> {
          Thread thread = new Thread(task, "quantifield-fonts");
          thread.setDaemon(true);
          thread.start();
        });
  }

  /** Writes the report of a results folder into it. An older report is removed in any case. */
  public static Path write(Path folder, int threads, Progress progress) {
    Path file = folder.resolve(FILE);
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw InputException.unwritable(file, e);
    }
    AtomicFiles.write(
        file, new Report(Results.read(folder), new Parallel(threads, progress)).html(threads));
    return file;
  }

  private String html(int threads) {
    overview();
    Optional<Gallery> gallery;
    try (FieldFiles first = results.openStatistics(summary.scenarios().get(0))) {
      gallery = Gallery.of(first, threads, page);
    }
    for (ScenarioSummary scenario : summary.scenarios()) {
      try (FieldFiles fields = results.openStatistics(scenario)) {
        new ScenarioSection(page, results, gallery).write(scenario, fields);
      }
    }
    summary.screening().ifPresent(own -> screening(own, gallery));
    accuracy(summary.surrogate());
    inputs();
    return page.html(summary.title());
  }

  private void overview() {
    Summary.Solves solves = summary.solves();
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
    if (!summary.surrogate().outputs().isEmpty()) {
      facts.put("Surrogate error, of the std", Page.percent(summary.surrogate().estimatedError()));
    }
    page.facts(facts);
    summary.warnings().forEach(page::warning);
    if (!Lettering.isAvailable()) {
      page.warning(
          "This report has no charts or labels, because Java found no fonts on the machine that wrote it. Install some (Debian: fontconfig, fonts-dejavu-core, libfreetype6 and libharfbuzz0b) and run again; the simulations are reused.");
    }
  }

  private void screening(ScreeningSummary screening, Optional<Gallery> gallery) {
    page.section("Screening");
    List<String> kept =
        screening.effects().stream().filter(own -> own.kept()).map(own -> own.parameter()).toList();
    page.text(
        "S measures the slope of the result in a parameter and S2 its curvature, "
            + (screening.onStar()
                ? "from runs that vary one at a time. "
                : "by regression on the runs. ")
            + (kept.size() == screening.effects().size()
                ? "All parameters were kept."
                : "Kept: " + Names.list(kept) + ".")
            + (Double.isNaN(screening.linearity())
                ? ""
                : " The full Hessian gives alphaMax = %s and D = %s."
                    .formatted(
                        Page.number(screening.alphaMax()), Page.number(screening.linearity()))));
    List<Page.Figure> figures = new ArrayList<>();
    if (Lettering.isAvailable()) {
      figures.add(Page.figure("Effect of each parameter", Charts.screening(screening.effects())));
      screening
          .byOutput()
          .forEach(
              (name, own) -> figures.add(Page.figure("Effect on " + name, Charts.screening(own))));
    }
    if (gallery.isEmpty() || !page.hasRoom()) {
      page.charts(figures, 290);
      return;
    }
    try (FieldFiles maps = results.openScreening()) {
      for (ScreeningSummary.Effect effect : screening.effects().stream().limit(MAX_MAPS).toList()) {
        for (ScenarioSummary.OfOutput output : summary.scenarios().get(0).outputs()) {
          String remark = summary.outputs().size() > 1 ? " (" + output.name() + ")" : "";
          for (FieldName name : maps.names(output.name(), Quantity.SLOPE)) {
            if (output.location() != Location.GLOBAL && name.detail().equals(effect.parameter())) {
              figures.add(
                  gallery
                      .get()
                      .abscissa(output.location())
                      .map(
                          line ->
                              Page.figure(
                                  name.title() + remark,
                                  Charts.series(output.name(), List.of(maps.read(name)), line)))
                      .orElseGet(() -> gallery.get().picture(maps, name, remark, List.of())));
            }
          }
        }
      }
      page.figures(figures, 290, gallery.get().threads());
    }
  }

  private void accuracy(SurrogateSummary surrogate) {
    page.section("Accuracy");
    if (surrogate.outputs().isEmpty()) {
      page.text("Every sample was simulated, so there is no surrogate, and only a sampling error.");
      return;
    }
    String choices =
        surrogate.choices().entrySet().stream()
            .map(own -> ", " + own.getKey() + " " + own.getValue().replaceFirst("\\.0$", ""))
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
                own ->
                    List.of(
                        own.name(), Numbers.count(own.rank()), Page.percent(own.estimatedError())))
            .toList());
    List<Page.Figure> figures = new ArrayList<>();
    for (SurrogateSummary.OfOutput own : surrogate.outputs()) {
      if (own.simulated().length > 0) {
        figures.add(
            Page.figure(
                "Predictions of "
                    + own.name()
                    + " for unseen runs"
                    + (isScalar(own.name()) ? "" : ", where they are worst"),
                Charts.predictions(own)));
      }
      if (own.singularValues().length > 1) {
        figures.add(Page.figure("Singular values of " + own.name(), Charts.singularValues(own)));
      }
    }
    if (surrogate.history().stream().filter(step -> step.estimatedError() >= 0).count() > 1) {
      figures.add(Page.figure("Estimated error as the design grew", Charts.convergence(surrogate)));
    }
    page.charts(figures, 260);
  }

  private boolean isScalar(String output) {
    return summary.scenarios().get(0).outputs().stream()
        .anyMatch(own -> own.name().equals(output) && own.size() == 1);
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
        .ifPresent(all -> all.effects().forEach(own -> effects.put(own.parameter(), own)));
    List<List<String>> rows = new ArrayList<>();
    for (Summary.Input own : summary.inputs()) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  own.name(),
                  Page.number(own.min(), own.std()) + " to " + Page.number(own.max(), own.std()),
                  own.distribution(),
                  Page.number(own.mean(), own.std()),
                  Page.number(own.std())));
      Optional.ofNullable(effects.get(own.name()))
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
