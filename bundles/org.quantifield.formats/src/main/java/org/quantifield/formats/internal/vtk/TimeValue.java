package org.quantifield.formats.internal.vtk;

import org.quantifield.formats.FileContent;
import org.quantifield.formats.Step;
import org.quantifield.mesh.Location;

/** The time of a VTK file: field data named TimeValue, as VTK has it, or TIME, as VisIt has. */
final class TimeValue {
  private TimeValue() {}

  /** The content with that time as the step of all its fields, if it has one. */
  static FileContent apply(FileContent content) {
    return content.dataset().fields().stream()
        .filter(
            field ->
                field.location() == Location.GLOBAL && field.name().matches("(?i)time(value)?"))
        .filter(field -> field.values().length == 1 && Double.isFinite(field.values()[0]))
        .findFirst()
        .map(field -> content.withStep(Step.at(field.values()[0])))
        .orElse(content);
  }
}
