package org.quantifield.metamodel.internal;

import java.util.Objects;
import org.quantifield.core.internal.Extension;
import org.quantifield.metamodel.RbfKernel;

/** A kernel with its id in study files. */
public record NamedKernel(String id, RbfKernel function) {
  /** The kernel of an extension. */
  public static NamedKernel of(Extension<RbfKernel> extension) {
    return new NamedKernel(extension.id(), extension.create());
  }

  /** A kernel that is known to be installed. */
  public static NamedKernel of(String id) {
    return of(Objects.requireNonNull(Kernels.POINT.byId().get(id), id));
  }
}
