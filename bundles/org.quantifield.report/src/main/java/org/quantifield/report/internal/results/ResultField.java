package org.quantifield.report.internal.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;

/**
 * A field of the results, ready to draw.
 *
 * @param detail the parameter, probability or limit that it is about; else empty
 * @param title for people, without the output's name
 * @param field under its name in the file; NaN where the quantity is undefined
 * @param scale the colours that suit it, over its own range
 */
public record ResultField(
    String output, Quantity quantity, String detail, String title, Field field, ColorScale scale) {
  /** Interprets a field of a file, given all others there. */
  static ResultField of(Field field, Dataset all, Summary summary) {
    String output =
        summary.outputs().stream()
            .filter(own -> field.name().startsWith(own + "_"))
            .filter(own -> Quantity.of(field.name().substring(own.length() + 1)) != Quantity.OTHER)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    String suffix = output.isEmpty() ? field.name() : field.name().substring(output.length() + 1);
    Quantity quantity = output.isEmpty() ? Quantity.OTHER : Quantity.of(suffix);
    double[] values =
        quantity.group() == Quantity.Group.SOBOL
            ? masked(field, all.field(output + "_varies"))
            : field.values();
    String detail = quantity.detail(suffix);
    return new ResultField(
        output,
        quantity,
        detail,
        quantity.title(detail),
        new Field(field.name(), field.location(), values),
        scale(quantity, values, summary));
  }

  /** Shares of a variance of zero mean nothing. */
  private static double[] masked(Field field, Optional<Field> varies) {
    double[] values = field.values().clone();
    varies
        .filter(own -> own.size() == values.length)
        .ifPresent(own -> Arrays.setAll(values, i -> own.values()[i] > 0 ? values[i] : Double.NaN));
    return values;
  }

  private static ColorScale scale(Quantity quantity, double[] values, Summary summary) {
    return switch (quantity) {
      case SLOPE, CURVATURE -> ColorScale.diverging(values);
      case VARIES -> ColorScale.categorical(values, List.of("constant", "varies"));
      case NONLINEAR -> ColorScale.categorical(values, List.of("linear", "nonlinear"));
      case DOMINANT ->
          ColorScale.categorical(
              values, Stream.concat(Stream.of("none"), summary.parameters().stream()).toList());
      default -> ColorScale.sequential(values);
    };
  }

  /** The first view of this field on its mesh. */
  public Scene scene(Surface surface) {
    return Scene.of(surface, field, scale);
  }
}
