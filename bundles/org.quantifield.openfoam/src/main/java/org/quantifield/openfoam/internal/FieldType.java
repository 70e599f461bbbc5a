package org.quantifield.openfoam.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The kinds of value that a field can have, with OpenFOAM's order of components. */
enum FieldType {
  SCALAR(""),
  VECTOR("x y z"),
  SPHERICALTENSOR(""),
  SYMMTENSOR("xx xy xz yy yz zz"),
  TENSOR("xx xy xz yx yy yz zx zy zz");

  private final List<String> labels;

  FieldType(String labels) {
    this.labels = labels.isEmpty() ? List.of() : List.of(labels.split(" "));
  }

  /** The type of a name such as symmTensor, in any letter case. */
  static Optional<FieldType> named(String name) {
    return Arrays.stream(values()).filter(type -> type.name().equalsIgnoreCase(name)).findFirst();
  }

  List<String> labels() {
    return labels;
  }

  int components() {
    return Math.max(1, labels.size());
  }
}
