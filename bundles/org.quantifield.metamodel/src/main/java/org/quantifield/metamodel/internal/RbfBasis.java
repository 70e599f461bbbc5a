package org.quantifield.metamodel.internal;

import java.util.Arrays;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;

/** A kernel about each design point, followed by the terms of the trend. */
public final class RbfBasis implements Basis {
  /** The word that starts this basis in an archive. */
  public static final String KIND = "rbf";

  /** Everything about a metamodel but its points. */
  public record Form(NamedKernel kernel, double shape, Trend trend, Metric metric) {
    /** The kernel between each embedded point and each embedded centre, given as columns. */
    double[][] kernel(double[][] embedded, double[][] centreColumns) {
      double[][] values = new double[embedded.length][];
      for (int i = 0; i < embedded.length; i++) {
        double[] row = Metric.distances(embedded[i], centreColumns);
        for (int k = 0; k < row.length; k++) {
          row[k] = kernel.function().value(row[k], shape);
        }
        values[i] = row;
      }
      return values;
    }
  }

  private final Form form;
  private final double[][] centres;
  private final double[][] centreColumns;

  RbfBasis(Form form, double[][] centres) {
    this.form = form;
    this.centres = centres;
    centreColumns = Dense.transpose(form.metric.embed(centres));
  }

  /** Reads what {@link #write} wrote after the kind. */
  public static Basis read(Archive.Reader in) {
    return new RbfBasis(
        new Form(
            NamedKernel.of(in.text()),
            in.numbers()[0],
            Trend.valueOf(in.text()),
            new Metric(in.numbers(), in.numbers(), in.matrix())),
        in.matrix());
  }

  @Override
  public void write(Archive.Writer out) {
    out.text(KIND).text(form.kernel.id()).numbers(form.shape).text(form.trend.name());
    out.numbers(form.metric.scales()).numbers(form.metric.bends());
    out.matrix(form.metric.directions()).matrix(centres);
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

  /** The kernel functions alone. */
  double[][] kernel(double[][] points) {
    return form.kernel(form.metric.embed(points), centreColumns);
  }
}
