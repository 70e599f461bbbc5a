package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.Locale;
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
import org.quantifield.distributions.Distribution;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.Scenario;
import org.quantifield.study.internal.input.Study;
import org.quantifield.ui.internal.form.DistributionPreview;
import org.quantifield.ui.internal.form.DistributionRows;
import org.quantifield.ui.internal.form.Edits;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.results.Amendment;
import org.quantifield.ui.internal.results.Supposed;
import org.quantifield.ui.internal.results.Surrogates;
import org.quantifield.ui.internal.yaml.Scenarios;
import org.quantifield.ui.internal.yaml.YamlText;

/** A scenario being tried. It is YAML as in a study, so what is kept is what was seen. */
final class ScenarioDraft implements Session.Question {
  private static final String SCENARIOS = "scenarios";
  private static final String NAME = "what-if";
  private static final List<String> DRAFT = List.of(SCENARIOS, NAME);

  private static final long DRAWING_NANOS = 50_000_000;

  private final Session session;
  private final Study study;
  private final RowsPanel rows;
  private final DistributionPreview preview;
  private final Worker reader;
  private final LimitPanel limits;
  private final MapChoice map;
  private final Button keep;
  private final Edits edits;
  private YamlText draft;
  private String parameter;
  private Optional<Scenario> scenario = Optional.empty();
  private boolean asked;

  ScenarioDraft(Composite panel, Session session) {
    this.session = session;
    study = session.engine().study();
    draft = session.start();
    parameter = study.names().get(0);
    map = new MapChoice(study, session.shown());
    String shown = session.shown().scenario().name();
    boolean known = study.scenarios().stream().anyMatch(listed -> listed.name().equals(shown));
    Widgets.note(
        panel,
        "Change a distribution to redraw the map and the limits."
            + (known
                ? ""
                : " The study no longer has the scenario shown, so this starts from the parameters' own."),
        1);
    rows = new RowsPanel(panel, () -> {});
    limits = new LimitPanel(panel, session);
    preview = new DistributionPreview(panel);
    reader = new Worker(rows.control());
    keep =
        Widgets.button(
            panel,
            "Keep as Scenario",
            "Add these distributions to the study as a scenario, and compute its statistics",
            this::keep);
    edits = new Edits(keep, () -> draft.text(), text -> draft = text, session::fail, this::ask);
    describe();
    read();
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
    map.describe(
        form,
        () ->
            later(
                () -> {
                  if (asked) {
                    describe();
                    draw();
                  } else {
                    ask();
                  }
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
              later(
                  () -> {
                    describe();
                    read();
                  });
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
  }

  /** For what may dispose the control whose event is being handled. */
  private void later(Runnable action) {
    keep.getDisplay()
        .asyncExec(
            () -> {
              if (!keep.isDisposed()) {
                action.run();
              }
            });
  }

  private void edit(UnaryOperator<YamlText> change) {
    edits.add(change, changed -> {});
  }

  /** Shows the draft in the viewer from now on. */
  void ask() {
    if (!keep.isDisposed()) {
      asked = true;
      scenario = Optional.empty();
      session.worker().cancel();
      session.revealViewer();
      session.asked(this);
      limits.show(scenario);
      describe();
      read();
    }
  }

  /**
   * The draft as the study reads it, with the distribution of the chosen parameter; or else what is
   * wrong.
   */
  private record Reading(
      Optional<Scenario> scenario, Optional<Distribution> distribution, String fault) {}

  private void read() {
    YamlText text = draft;
    int index = study.names().indexOf(parameter);
    reader.submit(
        progress -> read(text, index),
        reading -> {
          preview.show(reading.distribution, "");
          keep.setEnabled(reading.scenario.isPresent());
          if (reading.scenario.isEmpty()) {
            session.fail(reading.fault);
          } else if (asked && scenario.isEmpty()) {
            scenario = reading.scenario;
            Surrogates.suppose(scenario);
            limits.show(scenario);
            draw();
          }
        },
        session::fail);
  }

  private Reading read(YamlText text, int index) {
    try {
      Setting scenarios = Setting.parse(text.text(), study.file()).get(SCENARIOS);
      return new Reading(
          Optional.of(Scenario.readAll(scenarios, study.simulator()).get(0)),
          Optional.of(
              Scenario.replacements(scenarios.get(NAME), study.parameters())
                  .getOrDefault(index, study.parameters().get(index).distribution())),
          "");
    } catch (InputException e) {
      String problem = e.problem().replaceFirst("^scenarios\\.what-if\\.(distributions\\.)?", "");
      return new Reading(Optional.empty(), Optional.empty(), problem + ". " + e.remedy());
    }
  }

  @Override
  public void fieldChosen() {
    map.reset();
    describe();
    draw();
  }

  /** Shows the map coarsely at once, and then ever finer. */
  @Override
  public void draw() {
    session.worker().cancel();
    Output output = session.output();
    Summary summary = session.shown().summary();
    scenario.ifPresent(
        drawn ->
            map.statistic(session.shown(), session::fail)
                .ifPresent(
                    statistic ->
                        session
                            .worker()
                            .submit(
                                progress -> maps(output, drawn, statistic, summary, progress),
                                done -> {},
                                session::fail)));
  }

  private boolean maps(
      Output output, Scenario drawn, Statistic statistic, Summary summary, Progress progress) {
    List<Finding> findings = session.engine().findings(drawn);
    String what = statistic.title();
    String title =
        Session.title(what.substring(0, 1).toLowerCase(Locale.ROOT) + what.substring(1), output);
    session
        .engine()
        .maps(
            output,
            drawn,
            statistic,
            progress,
            sampled -> {
              ResultField field =
                  ResultField.of(
                      new FieldName(output.name(), statistic), title, sampled.asked(), summary);
              String remark =
                  "From "
                      + Numbers.count(sampled.samples())
                      + (sampled.last() ? " samples." : " samples; refining…");
              session
                  .worker()
                  .post(
                      progress,
                      () ->
                          session.show(
                              new Supposed(field, Optional.empty(), Optional.of(drawn)),
                              remark,
                              findings));
              // Refining takes every core, which would hold up the picture of this map.
              LockSupport.parkNanos(sampled.last() ? 0 : DRAWING_NANOS);
            });
    return true;
  }

  private void keep() {
    rows.commit();
    if (!edits.finish()) {
      return;
    }
    StudyFiles files = session.shown().study();
    String yaml = YamlWords.of(draft.get(DRAFT));
    ScenarioName.ask(keep.getShell(), study.scenarios().stream().map(Scenario::name).toList())
        .ifPresent(
            name ->
                Amendment.make(
                    files,
                    text -> {
                      // The editor may hold a scenario that is not saved yet.
                      List<String> listed = text.keys(List.of(SCENARIOS));
                      return Scenarios.add(
                          text,
                          Names.find(name, listed).isEmpty()
                              ? name
                              : Scenarios.unused(name + "-", listed),
                          yaml);
                    },
                    viewer -> viewer.showScenario(name)));
  }
}
