package org.quantifield.ui.internal.parts;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.operation.ModalContext;
import org.eclipse.swt.widgets.Display;

/** Work off the UI thread for a caller that needs its result. The window goes on painting. */
public final class Waiting {
  private Waiting() {}

  /** The work's result, or its exception. */
  public static <T> T on(Supplier<T> work) {
    List<T> result = new CopyOnWriteArrayList<>();
    try {
      ModalContext.run(
          monitor -> result.add(work.get()), true, new NullProgressMonitor(), Display.getCurrent());
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      throw new CancellationException("Interrupted");
    }
    return result.get(0);
  }
}
