package org.quantifield.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Finds the plug-in that is to blame for an unexpected fault. */
public final class FaultyPlugin {
  private FaultyPlugin() {}

  /**
   * The plug-in whose code is innermost on the fault's stack. A frame belongs to a plug-in if it is
   * in the class of one of its extensions or, failing that, in the same package.
   */
  public static Optional<String> of(Throwable fault, List<? extends Extension<?>> suspects) {
    for (StackTraceElement frame : fault.getStackTrace()) {
      Optional<String> owner =
          owner(frame, suspects, type -> type.replaceFirst("\\$.*", ""))
              .or(
                  () ->
                      owner(frame, suspects, type -> type.substring(0, type.lastIndexOf('.') + 1)));
      if (owner.isPresent()) {
        return owner;
      }
    }
    return Optional.empty();
  }

  private static Optional<String> owner(
      StackTraceElement frame, List<? extends Extension<?>> suspects, UnaryOperator<String> scope) {
    return suspects.stream()
        .filter(
            extension ->
                scope.apply(extension.attribute("class")).equals(scope.apply(frame.getClassName())))
        .findFirst()
        .map(extension -> extension.contributor());
  }
}
