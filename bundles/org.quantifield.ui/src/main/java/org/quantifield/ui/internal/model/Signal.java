package org.quantifield.ui.internal.model;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Tells widgets of a change for as long as they live. For the UI thread alone. */
public final class Signal<T> {
  private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();

  /** Listens until the owner is disposed. */
  public void listen(Widget owner, Consumer<T> listener) {
    Consumer<T> guarded =
        value -> {
          if (!owner.isDisposed()) {
            listener.accept(value);
          }
        };
    listeners.add(guarded);
    owner.addListener(SWT.Dispose, event -> listeners.remove(guarded));
  }

  /** Tells every listener. */
  public void send(T value) {
    listeners.forEach(listener -> listener.accept(value));
  }
}
