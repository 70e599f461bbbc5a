package org.quantifield.ui.internal.whatif;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.quantifield.core.InputException;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.results.FollowingView;
import org.quantifield.ui.internal.results.ResultEditor;
import org.quantifield.ui.internal.results.Shown;
import org.quantifield.ui.internal.results.Surrogates;

/** Other values or distributions of the parameters, answered without a simulation. */
public final class WhatIfView extends FollowingView {
  private Button values;
  private Button distributions;
  private Composite body;
  private Label status;
  private Worker loader;
  private Worker worker;
  private Optional<Session> session = Optional.empty();

  /** Eclipse makes the view. */
  public WhatIfView() {
    super(
        "Open a study's results to try other values and distributions of its parameters, with no new simulation.");
  }

  @Override
  protected void create(Composite parent) {
    Composite panel = Widgets.panel(parent, 1, 6);
    Composite modes = Widgets.wide(Widgets.panel(panel, 2, 0), 1);
    values = mode(modes, "Values", "Predict the field for one set of values");
    distributions =
        mode(
            modes, "Distributions", "Redraw the statistics and the limits for other distributions");
    values.setSelection(true);
    body = Widgets.scrolling(panel, 1, 0);
    Widgets.fill(body.getParent());
    status = Widgets.id(Widgets.note(panel, "", 1), "whatIf");
    Widgets.button(
        panel, "Reset", "Start again, and show the stored results", () -> rebuild(false));
    loader = new Worker(panel);
    worker = new Worker(panel);
    ResultEditor.RESUMED.listen(panel, study -> session.ifPresent(Session::interrupt));
    Studies.SAVED.listen(
        panel,
        study -> shown().filter(current -> current.study().equals(study)).ifPresent(this::load));
  }

  private Button mode(Composite parent, String text, String tip) {
    Button button = Widgets.id(new Button(parent, SWT.RADIO), text);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            rebuild(true);
          }
        });
    return button;
  }

  @Override
  protected void show(Shown next, Optional<Shown> before) {
    if (session.isEmpty()
        ? before.filter(next::hasPlacesOf).isEmpty() || before.get().scenario() != next.scenario()
        : session.get().shown().scenario() != next.scenario()) {
      load(next);
    } else {
      follow(next);
    }
  }

  private void follow(Shown next) {
    try {
      session.ifPresent(opened -> opened.follow(next));
    } catch (InputException e) {
      forget();
      placeholder().hint(e.getMessage());
    }
  }

  private void load(Shown shown) {
    forget();
    placeholder().hint("Loading the surrogate…");
    loader.submit(
        progress -> new Session(Surrogates.of(shown, progress), shown, worker, status),
        loaded -> {
          if (loaded.engine().study().parameters().isEmpty()) {
            placeholder().hint("This study has no parameters to change.");
            return;
          }
          session = Optional.of(loaded);
          placeholder().reveal();
          shown().ifPresent(this::follow);
          rebuild(false);
        },
        placeholder()::hint);
  }

  @Override
  protected void forget() {
    loader.cancel();
    session.ifPresent(Session::stop);
    session = Optional.empty();
    clear();
  }

  /** Disposing the controls also cancels their work. */
  private void clear() {
    if (!body.isDisposed()) {
      Arrays.stream(body.getChildren()).forEach(Control::dispose);
    }
  }

  private void rebuild(boolean drawing) {
    session.ifPresent(
        opened -> {
          opened.stop();
          clear();
          if (!distributions.getSelection()) {
            new ValueSliders(body, opened);
          } else {
            ScenarioDraft draft = new ScenarioDraft(body, opened);
            if (drawing) {
              draft.ask();
            }
          }
          Widgets.reflow(body);
        });
  }
}
