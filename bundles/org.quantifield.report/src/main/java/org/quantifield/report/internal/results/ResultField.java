package org.quantifield.report.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quantifield.mesh.Field;
import org.quantifield.report.internal.render.ColorScale;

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
  /** Interprets a field of a file, given the others there by their names. */
  static ResultField of(
      FieldName name, Field field, Function<String, Optional<Field>> others, Summary summary) {
    double[] values =
        name.quantity().group() == Quantity.Group.SOBOL
            ? masked(field, others.apply(name.output() + "_varies"))
            : field.values();
    return new ResultField(
        name.output(),
        name.quantity(),
        name.detail(),
        name.title(),
        new Field(field.name(), field.location(), values),
        scale(name.quantity(), values, summary));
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
      case SLOPE, CURVATURE -> {
        // Far from zero, a scale around zero would show one colour.
        ColorScale range = ColorScale.sequential(values);
        yield range.min() > 0 || range.max() < 0 ? range : ColorScale.diverging(values);
      }
      case VARIES -> ColorScale.categorical(values, List.of("constant", "varies"));
      case NONLINEAR -> ColorScale.categorical(values, List.of("linear", "nonlinear"));
      case DOMINANT ->
          ColorScale.categorical(
              values, Stream.concat(Stream.of("none"), summary.parameters().stream()).toList());
      default -> ColorScale.sequential(values);
    };
  }

  /** The same with other colours. */
  public ResultField withScale(ColorScale other) {
    return new ResultField(output, quantity, detail, title, field, other);
  }
}
