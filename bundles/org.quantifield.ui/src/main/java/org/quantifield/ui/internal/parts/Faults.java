package org.quantifield.ui.internal.parts;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.quantifield.core.InputException;
import org.quantifield.simulation.internal.RunsPendingException;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.study.internal.Plugins;

/** Turns exceptions into messages for the user. */
public final class Faults {
  private Faults() {}

  /** What to tell the user. Faults that are not theirs are also logged. */
  public static String message(Throwable fault) {
    if (fault instanceof InputException
        || fault instanceof SimulationsFailedException
        || fault instanceof RunsPendingException
        || fault instanceof CancellationException) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof OutOfMemoryError) {
      return "Java ran out of memory. Finished runs are kept. Start the workbench with"
          + " QUANTIFIELD_JAVA_OPTS=-Xmx8g to allow more.";
    }
    ILog.of(Faults.class).error("Unexpected fault", fault);
    return "This is a fault in "
        + Plugins.culprit(fault)
        + ": "
        + fault
        + ". The details are in "
        + Platform.getLogFileLocation()
        + ".";
  }

  /** Shows a message in a dialog. */
  public static void show(String title, String message) {
    MessageDialog.openError(Display.getCurrent().getActiveShell(), title, Widgets.literal(message));
  }
}
