package org.quantifield.report.internal.results;

import java.util.List;
import java.util.Optional;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Transfer;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.report.internal.render.ColorScale;

/** The fields of one scenario, or of screening. Those of outputs without a mesh are global. */
public record FieldSet(Optional<Mesh> mesh, List<ResultField> fields) {
  /** The field of a name in the file, such as {@code u_std}. */
  public Optional<ResultField> named(String name) {
    return fields.stream().filter(own -> own.field().name().equals(name)).findFirst();
  }

  /** The fields of one quantity of an output. */
  public List<ResultField> all(String output, Quantity quantity) {
    return fields.stream()
        .filter(own -> own.output().equals(output) && own.quantity() == quantity)
        .toList();
  }

  /**
   * One of these fields less the field of the same name in another result, which is carried to this
   * mesh if need be. Empty if the other has no such field, or if it holds categories. The title
   * says if the meshes do not cover each other.
   */
  public Optional<ResultField> difference(ResultField own, FieldSet other) {
    Field field = own.field();
    Optional<Field> found =
        other
            .named(field.name())
            .map(ResultField::field)
            .filter(
                theirs -> theirs.location() == field.location() && !own.scale().isCategorical());
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Field theirs = found.get();
    String title = own.title() + ", difference";
    if (field.location() != Location.GLOBAL) {
      Transfer transfer = Transfer.between(other.mesh.orElseThrow(), mesh.orElseThrow());
      theirs = transfer.apply(theirs);
      title += remark(transfer);
    }
    if (theirs.size() != field.size()) {
      return Optional.empty();
    }
    double[] values = field.values().clone();
    Dense.add(-1, theirs.values(), values);
    return Optional.of(
        new ResultField(
            own.output(),
            own.quantity(),
            own.detail(),
            title,
            new Field(field.name(), field.location(), values),
            ColorScale.diverging(values)));
  }

  private static String remark(Transfer transfer) {
    if (transfer.kind() == Transfer.Kind.DEFORMED) {
      return " (node for node, as the shapes differ)";
    }
    return transfer.unmatchedShare() == 0
        ? ""
        : " ("
            + Numbers.rounded(100 * transfer.unmatchedShare(), 2)
            + " % of the nodes lie outside the other mesh)";
  }
}
