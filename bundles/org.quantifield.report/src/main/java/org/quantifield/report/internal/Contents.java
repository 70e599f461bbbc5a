package org.quantifield.report.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.Release;
import org.quantifield.numerics.internal.Parallel;
import org.quantifield.report.internal.page.Page;
import org.quantifield.report.internal.section.AccuracySection;
import org.quantifield.report.internal.section.Gallery;
import org.quantifield.report.internal.section.InputSection;
import org.quantifield.report.internal.section.KeyFigures;
import org.quantifield.report.internal.section.Maps;
import org.quantifield.report.internal.section.Opening;
import org.quantifield.report.internal.section.ScatterSection;
import org.quantifield.report.internal.section.ScenarioSection;
import org.quantifield.report.internal.section.ScenarioTable;
import org.quantifield.report.internal.section.ScreeningSection;
import org.quantifield.results.internal.Solves;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.conclusion.Phrases;
import org.quantifield.results.internal.folder.StoredResults;

/**
 * The order of the report: the verdict, what explains it, and then the details, folded away.
 *
 * @param study the settings that the results come from
 */
record Contents(StoredResults results, Setting study, LocalDate date, Parallel parallel) {
  /** The document, with further warnings below those of the run. */
  String html(Optional<Gallery> gallery, List<String> warnings) {
    Summary summary = results.summary();
    Page page = new Page(parallel, new LocalPaths(study, results.folder()));
    page.note(String.join(" \u00b7 ", facts(summary)));
    try (Maps maps = new Maps(results, gallery)) {
      Opening opening = new Opening(page, maps);
      opening.write();
      summary.warnings().forEach(page::warning);
      warnings.forEach(page::warning);
      new ScatterSection(page, maps, opening.caption()).write();
      if (summary.scenarios().size() > 1) {
        new ScenarioTable(page, maps).write();
      } else {
        new KeyFigures(page, maps).write();
      }
      summary.scenarios().forEach(scenario -> new ScenarioSection(page, maps, scenario).write());
      summary
          .screening()
          .ifPresent(screening -> new ScreeningSection(page, maps, screening).write());
    }
    new AccuracySection(page, summary).write();
    new InputSection(page, summary).write(StudyText.of(study));
    return page.html(summary.title());
  }

  private List<String> facts(Summary summary) {
    List<String> facts = new ArrayList<>(List.of(date.toString(), Release.NAME));
    facts.add(Phrases.counted(summary.inputs().size(), "parameter"));
    if (summary.nodes() > 0) {
      facts.add(Phrases.counted(summary.nodes(), "node"));
    }
    Solves solves = summary.solves();
    String fine = Phrases.counted(solves.started() + solves.reused(), "simulation");
    facts.add(
        fine
            + solves
                .coarse()
                .map(
                    coarse ->
                        " and "
                            + Numbers.count(coarse.count())
                            + " coarse ones"
                            + (coarse.costOfRun() > 0
                                ? ", at the cost of "
                                    + Numbers.rounded(solves.cost(), 3)
                                    + " fine ones"
                                : ""))
                .orElse(""));
    return facts;
  }
}
