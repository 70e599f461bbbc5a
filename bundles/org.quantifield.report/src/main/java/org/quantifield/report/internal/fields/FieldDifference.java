package org.quantifield.report.internal.fields;

import java.util.Optional;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Transfer;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.report.internal.render.ColorScale;

/** Subtracts the fields of another result, which are carried to this one's mesh if need be. */
public final class FieldDifference {
  private final String label;
  private final Optional<Transfer> transfer;

  /**
   * @param label what titles call the other result
   */
  public FieldDifference(Optional<Mesh> mesh, Optional<Mesh> other, String label) {
    this.label = label;
    transfer = mesh.flatMap(to -> other.map(from -> Transfer.between(from, to)));
  }

  /**
   * Empty if the fields are of different kinds or lengths, or hold categories. The title says if
   * the meshes do not cover each other.
   */
  public Optional<ResultField> of(ResultField shown, Field other) {
    Field field = shown.field();
    if (other.location() != field.location() || shown.scale().isCategorical()) {
      return Optional.empty();
    }
    Field carried = transfer.map(way -> way.apply(other)).orElse(other);
    if (carried.size() != field.size()) {
      return Optional.empty();
    }
    String caveat =
        transfer
            .filter(way -> field.location() != Location.GLOBAL)
            .map(FieldDifference::caveat)
            .orElse("");
    double[] values = field.values().clone();
    Dense.add(-1, carried.values(), values);
    return Optional.of(
        new ResultField(
            shown.name(),
            shown.title() + " minus " + label + (caveat.isEmpty() ? "" : " (" + caveat + ")"),
            new Field(field.name(), field.location(), values),
            ColorScale.diverging(values)));
  }

  private static String caveat(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.DEFORMED) {
      return "node for node, as the shapes differ";
    }
    return transfer.unmatchedShare() == 0
        ? ""
        : Numbers.rounded(100 * transfer.unmatchedShare(), 2)
            + " % of the nodes lie outside the other mesh";
  }
}
