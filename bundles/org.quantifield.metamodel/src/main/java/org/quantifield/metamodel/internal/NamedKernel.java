package org.quantifield.metamodel.internal;

import org.quantifield.core.internal.ExtensionChoice;
import org.quantifield.metamodel.RbfKernel;

/** A kernel with its name in study files: its id, with its settings if it has any. */
public record NamedKernel(String id, RbfKernel function) {
  /** The kernel that a study has chosen. */
  public static NamedKernel of(ExtensionChoice<RbfKernel> choice) {
    return new NamedKernel(choice.text(), choice.extension().create().configure(choice.settings()));
  }

  /** The kernel of a name. */
  public static NamedKernel of(String id) {
    return of(ExtensionChoice.parse(Kernels.POINT, id));
  }
}
