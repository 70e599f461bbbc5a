package org.quantifield.report.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.mesh.Field;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.FieldFiles;

/**
 * A field of the results, ready to draw.
 *
 * @param title for people, without the output's name
 * @param field under its name in the file; NaN where the statistic is undefined
 * @param scale the colours that suit it, over its range
 */
public record ResultField(FieldName name, String title, Field field, ColorScale scale) {
  /** Reads one of the fields of some files. */
  public static ResultField read(FieldFiles files, FieldName name) {
    return read(files, name, Double.POSITIVE_INFINITY);
  }

  /** The same for a series at the nearest of its times. */
  public static ResultField read(FieldFiles files, FieldName name, double time) {
    Field field = files.read(name, time);
    double[] values =
        name.group() == Statistic.Group.SOBOL
            ? masked(
                field,
                files
                    .find(new FieldName(name.output(), Statistic.Kind.VARIES.of("")).name())
                    .map(varies -> files.read(varies, time)))
            : field.values();
    return new ResultField(
        name,
        name.title(),
        new Field(field.name(), field.location(), values),
        scale(name.statistic().kind(), values, files.summary()));
  }

  /** Reads the field of a name in the file, such as {@code u_std}, if there is one. */
  public static Optional<ResultField> read(FieldFiles files, String name) {
    return files.find(name).map(found -> read(files, found));
  }

  /** A field that is in no file, such as a prediction. */
  public static ResultField of(String title, Field field) {
    return new ResultField(
        FieldName.foreign(field.name()), title, field, ColorScale.sequential(field.values()));
  }

  /** A statistic that is in no file, in the colours of its kind. */
  public static ResultField of(FieldName name, String title, Field field, Summary summary) {
    return new ResultField(
        name, title, field, scale(name.statistic().kind(), field.values(), summary));
  }

  /** A share of the variance is undefined where there is no variance. */
  private static double[] masked(Field field, Optional<Field> varies) {
    double[] values = field.values().clone();
    varies
        .filter(mask -> mask.size() == values.length)
        .ifPresent(
            mask -> Arrays.setAll(values, i -> mask.values()[i] > 0 ? values[i] : Double.NaN));
    return values;
  }

  /** The colours that suit some values of a kind of statistic. */
  public static ColorScale scale(Statistic.Kind kind, double[] values, Summary summary) {
    return switch (kind) {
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
      case DOMINANT_INPUT ->
          ColorScale.categorical(
              values, Stream.concat(Stream.of("none"), summary.groupedInputs().stream()).toList());
      default -> ColorScale.sequential(values);
    };
  }

  /** The same with other colours. */
  public ResultField withScale(ColorScale other) {
    return new ResultField(name, title, field, other);
  }
}
