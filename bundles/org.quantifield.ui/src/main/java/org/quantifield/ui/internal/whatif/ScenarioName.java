package org.quantifield.ui.internal.whatif;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.yaml.Scenarios;

/** Asks for the name under which a what-if is kept. */
final class ScenarioName {
  // A scenario's name is also that of its folder.
  private static final int LONGEST = 60;

  private ScenarioName() {}

  /** A name that none of the study's scenarios has; empty if the user cancels. */
  static Optional<String> ask(Shell shell, List<String> taken) {
    InputDialog dialog =
        new InputDialog(
            shell,
            "Keep as Scenario",
            "The scenario's name:",
            Scenarios.unused("what-if-", taken),
            typed -> refusal(typed.strip(), taken).orElse(null)) {
          @Override
          public void create() {
            super.create();
            Widgets.id(getText(), "scenarioName");
          }
        };
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private static Optional<String> refusal(String name, List<String> taken) {
    if (name.isEmpty() || name.length() > LONGEST) {
      return Optional.of("Use 1 to " + LONGEST + " characters.");
    }
    return taken.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .map(same -> "The study has a scenario of this name.");
  }
}
