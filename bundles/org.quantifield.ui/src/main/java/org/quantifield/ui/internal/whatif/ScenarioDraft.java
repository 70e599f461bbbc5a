package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.InputException;
import org.quantifield.core.Progress;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.distributions.internal.Affine;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.Statistic;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.ui.internal.editor.StudyEditor;
import org.quantifield.ui.internal.form.DistributionPreview;
import org.quantifield.ui.internal.form.DistributionRows;
import org.quantifield.ui.internal.form.Edits;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.results.ResultEditor;
import org.quantifield.ui.internal.results.Surrogates;
import org.quantifield.ui.internal.yaml.Scenarios;
import org.quantifield.ui.internal.yaml.YamlText;

/** A scenario being tried. It is YAML as in a study, so what is kept is what was seen. */
final class ScenarioDraft {
  private static final String SCENARIOS = "scenarios";
  private static final String NAME = "what-if";
  private static final List<String> DRAFT = List.of(SCENARIOS, NAME);
  private static final long DRAWING_NANOS = 50_000_000;

  private final Session session;
  private final Study study;
  private final RowsPanel rows;
  private final DistributionPreview preview;
  private final Worker previewer;
  private final Button keep;
  private final Edits edits;
  private YamlText draft;
  private String parameter;
  private String probability;

  ScenarioDraft(Composite panel, Session session) {
    this.session = session;
    study = session.engine().study();
    draft = session.start();
    parameter = study.names().get(0);
    List<String> levels = study.statistics().quantileLabels();
    probability = levels.isEmpty() ? "0.9" : levels.get(levels.size() - 1);
    String shown = session.shown().scenario().name();
    boolean known = study.scenarios().stream().anyMatch(scenario -> scenario.name().equals(shown));
    Widgets.note(
        panel,
        "Change a distribution to redraw the quantile map."
            + (known
                ? ""
                : " The study no longer has the scenario shown, so this starts from the parameters' own."),
        1);
    rows = new RowsPanel(panel, () -> {});
    preview = new DistributionPreview(panel);
    previewer = new Worker(rows.control());
    keep =
        Widgets.button(
            panel,
            "Keep as Scenario",
            "Add these distributions to the study as a scenario, and compute its statistics",
            this::keep);
    edits = new Edits(keep, () -> draft.text(), text -> draft = text, session::fail, this::edited);
    describe();
  }

  /** A scenario of a study as a draft; an empty one if the study has no such scenario. */
  static YamlText start(Study study, String scenario) {
    Setting given = study.settings().get(SCENARIOS).get(scenario);
    return YamlText.parse("").orElseThrow().set(DRAFT, given.isMap() ? YamlWords.of(given) : "{}");
  }

  private void describe() {
    if (keep.isDisposed()) {
      return;
    }
    Form form = new Form(draft, this::edit).at(SCENARIOS).at(NAME).at("distributions");
    form.add(
        FormRow.text(
            "quantile",
            "Quantile",
            "The probability of not exceeding the map's value",
            "",
            probability,
            typed -> {
              probability = typed;
              edit(text -> text);
            }));
    form.add(
        FormRow.choice(
            "parameter",
            "Parameter",
            "The one whose distribution to change",
            study.names(),
            parameter,
            name -> {
              parameter = name;
              keep.getDisplay().asyncExec(this::describe);
            }));
    int index = study.names().indexOf(parameter);
    Parameter chosen = study.parameters().get(index);

    // A scenario may spell a name in another case, unless that is another parameter's.
    String key =
        form.keys().stream()
            .filter(name -> Names.find(name, study.names()).equals(Optional.of(parameter)))
            .reduce((first, last) -> last)
            .orElse(parameter);
    DistributionRows.add(form, key, "Distribution", "unchanged", chosen);
    if (!form.keys().isEmpty()) {
      form.note("Changed: " + Names.list(form.keys()));
    }
    rows.show(form.rows());
    YamlText text = draft;
    previewer.submit(
        progress ->
            Affine.of(
                scenario(text).joint().marginals().get(index),
                chosen.centre(),
                chosen.unscale(1) - chosen.centre()),
        distribution -> preview.show(Optional.of(distribution), ""),
        fault -> preview.show(Optional.empty(), ""));
  }

  private Scenario scenario(YamlText text) {
    return Scenario.readAll(
            Setting.parse(text.text(), study.file()).get(SCENARIOS), study.simulator())
        .get(0);
  }

  private void edit(UnaryOperator<YamlText> change) {
    edits.add(change, changed -> {});
  }

  private void edited() {
    redraw();
    describe();
  }

  /** Shows the map coarsely at once, and then ever finer. */
  void redraw() {
    double level = Numbers.parse(probability).orElse(Double.NaN);
    session.worker().cancel();
    keep.setEnabled(false);
    if (!(level > 0 && level < 1)) {
      session.fail("The quantile is no probability between 0 and 1. Write 95 % as 0.95.");
      return;
    }
    session.revealViewer();
    YamlText text = draft;
    session.asked(this::redraw);
    Output output = session.output();
    String title = "What-if " + Statistic.Kind.QUANTILE.of(probability).title();
    session
        .worker()
        .submit(
            progress -> maps(output, text, level, title, progress),
            fault -> fault.ifPresent(session::fail),
            session::fail);
  }

  /** Returns what is wrong with the draft, if anything. */
  private Optional<String> maps(
      Output output, YamlText text, double level, String title, Progress progress) {
    Scenario scenario;
    try {
      scenario = scenario(text);
    } catch (InputException e) {
      return Optional.of(
          e.problem().replaceFirst("^scenarios\\.what-if\\.(distributions\\.)?", "")
              + ". "
              + e.remedy());
    }
    List<Finding> findings = session.engine().findings(scenario);
    session.worker().post(progress, () -> Surrogates.SUPPOSED.send(Optional.of(scenario)));
    session
        .engine()
        .maps(
            output,
            scenario,
            Statistic.Kind.QUANTILE.of(Numbers.exact(level)),
            progress,
            map -> {
              ResultField field = Session.titled(map.asked(), title, output);
              String remark =
                  "From "
                      + Numbers.count(map.samples())
                      + (map.last() ? " samples." : " samples; refining…");
              session
                  .worker()
                  .post(
                      progress,
                      () -> {
                        keep.setEnabled(true);
                        session.show(field, remark, findings);
                      });
              // Refining takes every core, which would hold up the picture of this map.
              LockSupport.parkNanos(map.last() ? 0 : DRAWING_NANOS);
            });
    return Optional.empty();
  }

  private void keep() {
    rows.commit();
    if (!edits.finish()) {
      return;
    }
    StudyFiles files = session.shown().study();
    String yaml = YamlWords.of(draft.get(DRAFT));
    StudyEditor editor = (StudyEditor) Parts.openStudy(files);
    editor.whenRead(
        () -> {
          // The user decides whether to save changes made earlier.
          boolean clean = !editor.isDirty();
          editor.edit(
              text ->
                  Scenarios.add(
                      text, Scenarios.unused(NAME + "-", text.keys(List.of(SCENARIOS))), yaml),
              added -> {
                if (clean && !RunJob.isRunning(files)) {
                  List<String> names = added.keys(List.of(SCENARIOS));
                  RunJob.startWithoutSimulations(files);
                  ((ResultEditor) Parts.openResults(files))
                      .showScenario(names.get(names.size() - 1));
                }
              });
        });
  }
}
