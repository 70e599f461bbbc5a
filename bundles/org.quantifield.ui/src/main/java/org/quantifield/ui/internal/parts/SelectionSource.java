package org.quantifield.ui.internal.parts;

import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IWorkbenchPartSite;
import org.quantifield.ui.Selected;

/** Publishes what is selected in one part through Eclipse's selection service. */
public final class SelectionSource implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private ISelection selection = StructuredSelection.EMPTY;

  /** Becomes the part's provider. */
  public SelectionSource(IWorkbenchPartSite site) {
    site.setSelectionProvider(this);
  }

  /** Tells the listeners, if this is news. */
  public void publish(Optional<? extends Selected> selected) {
    setSelection(
        selected.isPresent() ? new StructuredSelection(selected.get()) : StructuredSelection.EMPTY);
  }

  @Override
  public void setSelection(ISelection next) {
    if (!selection.equals(next)) {
      selection = next;
      SelectionChangedEvent event = new SelectionChangedEvent(this, next);
      // A plug-in's faulty listener is logged, and does not break the part.
      listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
    }
  }

  @Override
  public ISelection getSelection() {
    return selection;
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
