package org.quantifield.ui.internal.start;

import java.nio.file.InvalidPathException;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.parts.Faults;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Waiting;

/** Makes a study from an example, a mesh, an external command or a table of runs. */
public final class NewStudyWizard extends Wizard {
  private final NewStudyPage page = new NewStudyPage();

  private NewStudyWizard() {
    setWindowTitle("New Study");
    setDefaultPageImageDescriptor(Icons.descriptor("quantifield"));
    addPage(page);
  }

  /** Opens the wizard. */
  public static void open() {
    WizardDialog dialog = new WizardDialog(Parts.shell(), new NewStudyWizard());
    dialog.setHelpAvailable(false);
    dialog.setPageSize(720, 440);
    dialog.open();
  }

  @Override
  public boolean performFinish() {
    try {
      Parts.open(Waiting.on(page.writer()));
      return true;
    } catch (InputException e) {
      page.setErrorMessage(Faults.message(e));
    } catch (InvalidPathException e) {
      page.setErrorMessage(Names.quote(e.getInput()) + " is no valid path.");
    }
    return false;
  }
}
