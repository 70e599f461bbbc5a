package org.quantifield.metamodel.internal;

import java.util.Arrays;
import java.util.List;
import org.quantifield.metamodel.RbfKernel;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;

/** A kernel about each design point, followed by the terms of the trend. */
public final class RbfBasis implements Basis {
  /** The word that starts this basis in an archive. */
  public static final String KIND = "rbf";

  /** The same for a basis whose kernel has an additive part. */
  public static final String ADDITIVE_KIND = "rbf-additive";

  /** Everything about a metamodel but its points. */
  public record Form(
      NamedKernel kernel, double shape, Trend trend, Metric metric, MainEffects effects) {
    /** The kernel between a point and itself. */
    double atZero() {
      return kernel.function().value(0, shape) + effects.atZero();
    }
  }

  private final Form form;
  private final double[][] centres;
  private final double[][] centreColumns;
  private final double[][] embeddedColumns;

  RbfBasis(Form form, double[][] centres) {
    this.form = form;
    this.centres = centres;
    centreColumns = Dense.transpose(centres);
    embeddedColumns = Dense.transpose(form.metric.embed(centres));
  }

  /** Reads what {@link #write} wrote after the kind. */
  public static Basis read(String kind, Archive.Reader in) {
    return new RbfBasis(
        new Form(
            NamedKernel.of(in.text()),
            in.numbers()[0],
            Trend.valueOf(in.text()),
            new Metric(in.numbers(), in.numbers(), in.matrix()),
            kind.equals(KIND) ? MainEffects.NONE : new MainEffects(in.numbers(), in.numbers())),
        in.matrix());
  }

  @Override
  public void write(Archive.Writer out) {
    out.text(form.effects.isPresent() ? ADDITIVE_KIND : KIND);
    out.text(form.kernel.id()).numbers(form.shape).text(form.trend.name());
    out.numbers(form.metric.scales()).numbers(form.metric.bends()).matrix(form.metric.directions());
    if (form.effects.isPresent()) {
      out.numbers(form.effects.weights()).numbers(form.effects.amplitudes());
    }
    out.matrix(centres);
  }

  @Override
  public int size() {
    return centres.length + form.trend.size(Dense.columns(centres));
  }

  @Override
  public double[][] evaluate(double[][] points) {
    double[][] values = kernel(points);
    for (int i = 0; i < points.length; i++) {
      values[i] = Arrays.copyOf(values[i], size());
      form.trend.evaluate(points[i], values[i], centres.length);
    }
    return values;
  }

  List<double[]> centres() {
    return List.of(centres);
  }

  Form form() {
    return form;
  }

  /** The kernel functions alone. */
  double[][] kernel(double[][] points) {
    double[][] embedded = form.metric.embed(points);
    double[][] values = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      values[i] = radial(embedded[i], centres.length);
      form.effects.add(points[i], centreColumns, values[i]);
    }
    return values;
  }

  /** The radial part of the kernel between the centres, of which half is mirrored. */
  double[][] radialMatrix() {
    double[][] embedded = Dense.transpose(embeddedColumns, centres.length);
    double[][] values = new double[centres.length][];
    Arrays.setAll(values, i -> Arrays.copyOf(radial(embedded[i], i + 1), centres.length));
    return Dense.mirrored(values);
  }

  /** The whole kernel between the centres. */
  double[][] matrix() {
    double[][] values = radialMatrix();
    for (int i = 0; i < values.length; i++) {
      form.effects.add(centres[i], centreColumns, values[i]);
    }
    return values;
  }

  /** The radial part between an embedded point and so many leading centres. */
  private double[] radial(double[] embedded, int count) {
    double[] row = Metric.distances(embedded, embeddedColumns, count);
    RbfKernel function = form.kernel.function();
    for (int k = 0; k < row.length; k++) {
      row[k] = function.value(row[k], form.shape);
    }
    return row;
  }
}
