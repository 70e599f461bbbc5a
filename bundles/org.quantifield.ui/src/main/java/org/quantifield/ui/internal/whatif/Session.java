package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Label;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Field;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.whatif.WhatIf;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.results.ResultEditor;
import org.quantifield.ui.internal.results.Shown;
import org.quantifield.ui.internal.results.Surrogates;
import org.quantifield.ui.internal.yaml.YamlText;

/** What the two kinds of what-if share: a surrogate, and the way to the viewer. */
final class Session {
  private final WhatIf engine;
  private final Output output;
  private final Shown shown;
  private final Worker worker;
  private final Label status;
  private final YamlText start;
  private final boolean edited;
  private double time;
  private Optional<Runnable> question = Optional.empty();
  private double low = Double.NaN;
  private double high = Double.NaN;

  /** Not for the UI thread. */
  Session(WhatIf engine, Shown shown, Worker worker, Label status) {
    this.engine = engine;
    this.output = Surrogates.output(engine, shown);
    this.shown = shown;
    time = shown.time();
    this.worker = worker;
    this.status = status;
    start = ScenarioDraft.start(engine.study(), shown.scenario().name());
    edited = Surrogates.isEdited(shown.study());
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
    return WhatIf.shownAt(output, time);
  }

  /** Notes what draws the present what-if, so that it can be drawn at another time. */
  void asked(Runnable again) {
    question = Optional.of(again);
  }

  /** Moves to a time. */
  void follow(double shownTime) {
    boolean moved = output.isSeries() && shownTime != time;
    time = shownTime;
    question.filter(again -> moved).ifPresent(Runnable::run);
  }

  Shown shown() {
    return shown;
  }

  Worker worker() {
    return worker;
  }

  /** Prepares a field for {@link #show}. For any thread. */
  static ResultField titled(Field field, String title, Output output) {
    return ResultField.of(
        output.isSeries() ? Shown.titleAt(title, true, output.times().first()) : title, field);
  }

  /** The colour range only widens; one that followed the field would hide its change. */
  void show(ResultField field, String remark, List<Finding> findings) {
    low = low < field.scale().min() ? low : field.scale().min();
    high = high > field.scale().max() ? high : field.scale().max();
    ResultField steady = field.withScale(field.scale().withRange(low, high));
    Parts.viewer(shown.study())
        .ifPresent(viewer -> ((ResultEditor) viewer).showLive(Optional.of(steady)));
    say(
        remark
            + findings.stream()
                .map(finding -> " " + finding.message())
                .collect(Collectors.joining()),
        !findings.isEmpty());
  }

  /** For the moment of a question: a late answer must not take the user from another editor. */
  void revealViewer() {
    Parts.revealResults(shown.study());
  }

  void say(String text, boolean alarming) {
    status.setText(Widgets.literal(text));
    status.setToolTipText(Widgets.literal(text));
    status.setForeground(alarming ? Widgets.FAULT : Widgets.MUTED);
    status.requestLayout();
  }

  void fail(String message) {
    say(message, true);
  }

  /** Gives the viewer back to the stored results. */
  void stop() {
    question = Optional.empty();
    worker.cancel();
    low = Double.NaN;
    high = Double.NaN;
    Parts.viewer(shown.study())
        .ifPresent(viewer -> ((ResultEditor) viewer).showLive(Optional.empty()));
    Surrogates.SUPPOSED.send(Optional.empty());
    double error = engine.estimatedError(output);
    say(
        "Nothing here starts a simulation. "
            + (edited ? "The study has been saved since its run, and counts as saved. " : "")
            + (Double.isNaN(error)
                ? "The surrogate's error is unknown."
                : "The surrogate's estimated error is "
                    + Numbers.rounded(100 * error, 2)
                    + " % of the standard deviation."),
        false);
  }
}
