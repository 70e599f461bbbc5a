package org.quantifield.fem.internal.element;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;

/** A value that is made on first use, once, whichever thread asks. */
public final class Lazy<T> {
  private final Supplier<@NonNull T> maker;
  private Optional<@NonNull T> value = Optional.empty();

  /** A value that the given function will make. */
  public Lazy(Supplier<@NonNull T> maker) {
    this.maker = maker;
  }

  /** The value. */
  public synchronized T get() {
    if (value.isEmpty()) {
      value = Optional.of(maker.get());
    }
    return value.get();
  }
}
