package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Label;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Numbers;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.results.internal.Extremes;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.Staleness;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.results.ResultEditor;
import org.quantifield.ui.internal.results.Shown;
import org.quantifield.ui.internal.results.Supposed;
import org.quantifield.ui.internal.results.Surrogates;
import org.quantifield.ui.internal.yaml.YamlText;

/** What the two kinds of what-if share: a surrogate, and the way to the viewer. */
final class Session {
  /** A what-if that is being shown. */
  interface Question {
    /** Draws it for the output and the time that the viewer shows. */
    void draw();

    /** The user has chosen a stored field of the same output. */
    void fieldChosen();
  }

  private final WhatIf engine;
  private final Worker worker;
  private final Label status;
  private final YamlText start;
  private final boolean stale;
  private Shown shown;
  private Output output;
  private Optional<Question> question = Optional.empty();
  private boolean interrupted;
  private Extremes range = new Extremes(Double.NaN, Double.NaN);
  private String ranged = "";

  /** Not for the UI thread. */
  Session(WhatIf engine, Shown shown, Worker worker, Label status) {
    this.engine = engine;
    this.shown = shown;
    this.worker = worker;
    this.status = status;
    output = Surrogates.output(engine, shown);
    start = ScenarioDraft.start(engine.study(), shown.scenario().name());
    stale = Staleness.of(shown.study()).isStale();
  }

  /** The scenario that is shown, as a draft. */
  YamlText start() {
    return start;
  }

  WhatIf engine() {
    return engine;
  }

  /** Of a history on the mesh, only the time that is shown. */
  Output output() {
    return WhatIf.shownAt(output, shown.time());
  }

  /** Notes the present what-if, so that it can follow the viewer. */
  void asked(Question present) {
    question = Optional.of(present);
  }

  /** The viewer is about to show what the user has chosen. */
  void interrupt() {
    worker.cancel();
    interrupted = true;
  }

  /**
   * Moves to another output, field or time of the same scenario.
   *
   * @throws InputException if the study no longer has that output
   */
  void follow(Shown next) {
    output = Surrogates.output(engine, next);
    boolean sameOutput = next.hasPlacesOf(shown);
    boolean moved = next.output().isSeries() && next.time() != shown.time();
    boolean chosen = interrupted;
    interrupted = false;
    shown = next;
    if (question.isEmpty()) {
      sayIdle();
    } else if (!sameOutput) {
      worker.cancel();
      question.get().draw();
    } else if (chosen) {
      question.get().fieldChosen();
    } else if (moved) {
      question.get().draw();
    }
  }

  Shown shown() {
    return shown;
  }

  Worker worker() {
    return worker;
  }

  /** A what-if's title, with the time of a series. For any thread. */
  static String title(String what, Output output) {
    return Shown.titleAt(
        "What-if " + what,
        output.isSeries(),
        output.isSeries() ? output.times().first() : Double.NaN);
  }

  /** The colour range only widens; one that followed the field would hide its change. */
  void show(Supposed supposed, String remark, List<Finding> findings) {
    ResultField field = supposed.field();
    Extremes now = new Extremes(field.scale().min(), field.scale().max());
    range = field.field().name().equals(ranged) ? range.with(now) : now;
    ranged = field.field().name();
    ResultField steady = field.withScale(field.scale().withRange(range.min(), range.max()));
    viewer()
        .ifPresent(
            viewer ->
                viewer.suppose(
                    Optional.of(new Supposed(steady, supposed.point(), supposed.scenario()))));
    say(
        remark
            + findings.stream()
                .map(finding -> " " + finding.message())
                .collect(Collectors.joining()),
        !findings.isEmpty());
  }

  Optional<ResultEditor> viewer() {
    return Parts.viewer(shown.study()).map(ResultEditor.class::cast);
  }

  /** For the moment of a question: a late answer must not take the user from another editor. */
  void revealViewer() {
    Parts.revealResults(shown.study());
  }

  void say(String text, boolean alarming) {
    if (!status.isDisposed()) {
      status.setText(Widgets.literal(text));
      status.setToolTipText(Widgets.literal(text));
      status.setForeground(alarming ? Widgets.FAULT : Widgets.MUTED);
      status.requestLayout();
    }
  }

  void fail(String message) {
    say(message, true);
  }

  /** Gives the viewer back to the stored results. */
  void stop() {
    question = Optional.empty();
    worker.cancel();
    ranged = "";
    viewer()
        .ifPresent(
            viewer -> {
              viewer.suppose(Optional.empty());
              viewer.supposeLimits(Optional.empty());
            });
    Surrogates.suppose(Optional.empty());
    sayIdle();
  }

  private void sayIdle() {
    double error = engine.estimatedError(output());
    say(
        "Nothing here starts a simulation. "
            + (stale ? "The study counts as it is saved, not as it was run. " : "")
            + (Double.isNaN(error)
                ? "The surrogate's error is unknown."
                : "The error of this output is about "
                    + Numbers.rounded(100 * error, 2)
                    + " % of its standard deviation."),
        false);
  }
}
