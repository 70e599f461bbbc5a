package org.quantifield.report.internal.results;

import java.util.List;
import java.util.Optional;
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
   * mesh if need be. Empty if the other has no such field, or if it holds categories.
   */
  public Optional<ResultField> difference(ResultField own, FieldSet other) {
    Field field = own.field();
    boolean carried = field.location() != Location.GLOBAL;
    return other
        .named(field.name())
        .map(ResultField::field)
        .filter(theirs -> theirs.location() == field.location() && !own.scale().isCategorical())
        .map(
            theirs ->
                carried
                    ? Transfer.between(other.mesh.orElseThrow(), mesh.orElseThrow()).apply(theirs)
                    : theirs)
        .filter(theirs -> theirs.size() == field.size())
        .map(
            theirs -> {
              double[] values = field.values().clone();
              Dense.add(-1, theirs.values(), values);
              return new ResultField(
                  own.output(),
                  own.quantity(),
                  own.detail(),
                  own.title() + ", difference",
                  new Field(field.name(), field.location(), values),
                  ColorScale.diverging(values));
            });
  }
}
