package org.quantifield.report.internal.results;

import java.util.Comparator;

/**
 * What the name of a field says about it.
 *
 * @param name as in the file
 * @param output empty if it belongs to none
 * @param detail the parameter, probability or limit that it is about; else empty
 */
public record FieldName(String name, String output, Quantity quantity, String detail) {
  static FieldName of(String name, Summary summary) {
    String output =
        summary.outputs().stream()
            .filter(own -> name.startsWith(own + "_"))
            .filter(own -> Quantity.of(name.substring(own.length() + 1)) != Quantity.OTHER)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    String suffix = output.isEmpty() ? name : name.substring(output.length() + 1);
    Quantity quantity = output.isEmpty() ? Quantity.OTHER : Quantity.of(suffix);
    return new FieldName(name, output, quantity, quantity.detail(suffix));
  }

  /** For people, without the output's name. */
  public String title() {
    return quantity.title(detail);
  }
}
