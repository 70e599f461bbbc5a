package org.quantifield.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.conclusion.Conclusion;
import org.quantifield.results.internal.conclusion.Statement;
import org.quantifield.ui.internal.parts.Widgets;

/**
 * The verdict of the report's first screen, above the picture. It starts with the answer that
 * matters most, and unfolds.
 */
final class VerdictBanner {
  // It takes at most this share of the editor's height, and then scrolls.
  private static final double MOST_HEIGHT = 0.5;
  // GTK needs so many pixels for a scroll bar.
  private static final int LEAST_HEIGHT = 50;
  // Folded, it has the headlines of so many further limits.
  private static final int MOST_HEADLINES = 2;

  private final Composite parent;
  private final Composite panel;
  private final Consumer<Statement.Focus> asked;
  private Optional<Shown> shown = Optional.empty();
  private Optional<List<LimitSummary>> supposed = Optional.empty();
  private boolean unfolded;
  private boolean stale;

  /**
   * @param asked hears of a place that the user wants to see
   */
  VerdictBanner(Composite parent, Consumer<Statement.Focus> asked) {
    this.parent = parent;
    this.asked = asked;
    panel = Widgets.scrolling(parent, 3, 6);
    ((GridLayout) panel.getLayout()).verticalSpacing = 1;
    Widgets.wide(panel.getParent(), 2);
    parent.addListener(SWT.Resize, event -> resize());
  }

  /** Shows the verdict of a scenario. */
  void show(Shown next) {
    boolean same =
        shown
            .filter(
                before -> before.scenario() == next.scenario() && before.output() == next.output())
            .isPresent();
    shown = Optional.of(next);
    if (!same) {
      rebuild();
    }
  }

  /** Shows the limits of a what-if, or with none the stored ones again. */
  void suppose(Optional<List<LimitSummary>> limits) {
    if (!limits.equals(supposed)) {
      supposed = limits;
      rebuild();
    }
  }

  /** A verdict that may no longer hold loses its colour. */
  void setStale(boolean outdated) {
    if (stale != outdated) {
      stale = outdated;
      rebuild();
    }
  }

  private void rebuild() {
    if (!panel.isDisposed()) {
      Arrays.stream(panel.getChildren()).forEach(Control::dispose);
      shown.ifPresent(this::fill);
      resize();
    }
  }

  private void fill(Shown current) {
    ScenarioSummary stored = current.scenario();
    ScenarioSummary scenario =
        supposed
            .map(
                limits ->
                    new ScenarioSummary(
                        stored.name(), stored.outputs(), stored.files(), stored.maps(), limits))
            .orElse(stored);
    Conclusion conclusion = Conclusion.of(current.summary(), scenario);
    List<Statement> answers = conclusion.answers();

    // Without limits, each output has an answer.
    int first =
        scenario.limits().isEmpty()
            ? Conclusion.fieldsFirst(scenario).indexOf(current.output())
            : 0;
    Statement leading = answers.get(first);
    if (supposed.isPresent()) {
      add(leading, "What-if: ", true);
    } else {
      add(current.summary().scenarios().size() > 1 ? leading.in(stored.name()) : leading, "", true);
    }
    int further = 0;
    for (int k = 0; k < answers.size(); k++) {
      if (k != first && (unfolded || !scenario.limits().isEmpty() && further++ < MOST_HEADLINES)) {
        add(answers.get(k), "", unfolded);
      }
    }
    if (unfolded && supposed.isEmpty() && stored == current.summary().scenarios().get(0)) {
      Conclusion.ofOtherScenarios(current.summary()).ifPresent(others -> add(others, "", true));
    }
    addTrust(current, conclusion.trust());
  }

  private void add(Statement answer, String prefix, boolean whole) {
    Label headline =
        Widgets.id(
            Widgets.heading(panel, prefix + answer.headline(), answer.focus().isPresent() ? 2 : 3),
            "verdict");
    ((GridData) headline.getLayoutData()).verticalIndent =
        unfolded && panel.getChildren().length > 1 ? 6 : 0;
    headline.setForeground(stale && supposed.isEmpty() ? Widgets.MUTED : colour(answer.tone()));
    answer
        .focus()
        .ifPresent(
            focus ->
                Widgets.link(
                    panel,
                    "Show",
                    "Turn the part to this place",
                    () -> panel.getDisplay().asyncExec(() -> asked.accept(focus))));
    if (whole && !answer.text().isEmpty()) {
      Widgets.note(panel, answer.text(), 3).setForeground(Widgets.INK);
    }
  }

  private void addTrust(Shown current, Statement trust) {
    Summary summary = current.summary();
    boolean warned = !summary.findings().isEmpty();
    List<String> errors = OutputErrors.of(summary);
    String detail =
        !unfolded
            ? OutputErrors.describe(summary, current.output().name())
            : trust.text()
                + (errors.size() > 1
                    ? " The errors by output are " + String.join(", ", errors) + "."
                    : "");
    // The checks of the stored run cannot clear a what-if, whose view has its warnings.
    String headline = warned || supposed.isEmpty() ? trust.headline() : "";
    Widgets.id(Widgets.note(panel, (headline + " " + detail).strip(), warned ? 1 : 2), "trust")
        .setForeground(warned ? Widgets.WARNING : Widgets.MUTED);
    if (warned) {
      Widgets.link(
          panel,
          "Warnings",
          Widgets.literal(String.join("\n\n", summary.warnings())),
          ChartsView::showWarnings);
    }
    Widgets.link(
        panel,
        unfolded ? "Less" : "More",
        "All answers, and how far to trust them",
        () -> {
          unfolded = !unfolded;
          panel.getDisplay().asyncExec(this::rebuild);
        });
  }

  private static Color colour(Statement.Tone tone) {
    return switch (tone) {
      case GOOD -> Widgets.GOOD;
      case BAD -> Widgets.FAULT;
      case DOUBTFUL -> Widgets.WARNING;
      case NEUTRAL -> Widgets.ACCENT;
    };
  }

  private void resize() {
    int wanted = panel.computeSize(parent.getClientArea().width, SWT.DEFAULT, true).y;
    ((GridData) panel.getParent().getLayoutData()).heightHint =
        Math.max(
            LEAST_HEIGHT, Math.min(wanted, (int) (MOST_HEIGHT * parent.getClientArea().height)));
    parent.layout(true, true);
    Widgets.reflow(panel);
  }
}
