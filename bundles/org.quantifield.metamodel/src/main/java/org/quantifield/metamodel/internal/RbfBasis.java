package org.quantifield.metamodel.internal;

import java.util.List;
import java.util.Set;
import org.quantifield.metamodel.RbfKernel;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;

/** A kernel about each design point, followed by the terms of the trend. */
public final class RbfBasis implements Basis {
  // The words that start this basis in an archive. The first two are those of format version 1.
  private static final String PLAIN = "rbf";
  private static final String TWO_LENGTHS = "rbf-additive";
  private static final String GENERAL = "rbf-general";
  static final Set<String> KINDS = Set.of(PLAIN, TWO_LENGTHS, GENERAL);

  /**
   * Everything about a metamodel but its points.
   *
   * @param nugget the variance of the noise in each run, in the units of the kernel; with 0 the
   *     metamodel interpolates
   */
  public record Form(
      NamedKernel kernel,
      double shape,
      Polynomial trend,
      Metric metric,
      MainEffects effects,
      double nugget) {
    /** The kernel between a point and itself. */
    double atZero() {
      return kernel.function().value(0, shape) + effects.atZero();
    }
  }

  private final Form form;
  private final double[][] centres;
  private final double[][] effectColumns;
  private final double[][] embeddedColumns;

  /** The basis with a row for each centre. */
  public RbfBasis(Form form, double[][] centres) {
    this.form = form;
    this.centres = centres;
    effectColumns = Dense.transpose(form.effects.coordinates(centres, form.metric));
    embeddedColumns = Dense.transpose(form.metric.embed(centres));
  }

  /** Reads what {@link #write} wrote after the kind. */
  static RbfBasis read(String kind, Archive.Reader in) {
    NamedKernel kernel = NamedKernel.of(in.text());
    double shape = in.numbers()[0];
    Trend trend = Trend.valueOf(in.text());
    Metric metric = new Metric(in.numbers(), in.numbers(), in.matrix());
    Polynomial terms =
        kind.equals(GENERAL) ? Polynomial.read(trend, in) : trend.terms(metric.scales().length);
    MainEffects effects =
        switch (kind) {
          case GENERAL -> new MainEffects.Fitted(in.numbers(), in.numbers());
          case TWO_LENGTHS -> new MainEffects.TwoLengths(in.numbers(), in.numbers());
          default -> MainEffects.NONE;
        };
    double nugget = kind.equals(GENERAL) ? in.numbers()[0] : 0;
    return new RbfBasis(new Form(kernel, shape, terms, metric, effects, nugget), in.matrix());
  }

  @Override
  public void write(Archive.Writer out) {
    boolean plain =
        !form.effects.isPresent() && form.nugget == 0 && form.trend.isWhole(Dense.columns(centres));
    out.text(plain ? PLAIN : form.effects instanceof MainEffects.Fitted ? GENERAL : TWO_LENGTHS);
    out.text(form.kernel.id()).numbers(form.shape).text(form.trend.kind().name());
    out.numbers(form.metric.scales()).numbers(form.metric.bends()).matrix(form.metric.directions());
    if (form.effects instanceof MainEffects.TwoLengths two) {
      out.numbers(two.weights()).numbers(two.amplitudes());
    } else if (!plain && form.effects instanceof MainEffects.Fitted fitted) {
      form.trend.write(out);
      out.numbers(fitted.amplitudes()).numbers(fitted.stretches()).numbers(form.nugget);
    }
    out.matrix(centres);
  }

  @Override
  public int size() {
    return centres.length + form.trend.size();
  }

  @Override
  public double[][] evaluate(double[][] points) {
    double[][] values = kernel(points, size(), false);
    for (int i = 0; i < points.length; i++) {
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
    return kernel(points, centres.length, false);
  }

  /** The kernel between the centres, without the nugget. */
  public double[][] matrix() {
    return Dense.mirrored(lowerHalf());
  }

  /** The same with zeros above the diagonal. */
  double[][] lowerHalf() {
    return kernel(centres, centres.length, true);
  }

  /** A row of some length for each point; if asked, only as far as the diagonal. */
  private double[][] kernel(double[][] points, int length, boolean lowerHalf) {
    double[][] embedded = form.metric.embed(points);
    double[][] forEffects = form.effects.coordinates(points, form.metric);
    RbfKernel function = form.kernel.function();
    double[][] values = new double[points.length][length];
    for (int i = 0; i < points.length; i++) {
      int count = lowerHalf ? i + 1 : centres.length;
      double[] row = values[i];
      double[] distances = Dense.distances(embedded[i], embeddedColumns, count);
      for (int k = 0; k < count; k++) {
        row[k] = function.value(distances[k], form.shape);
      }
      form.effects.add(forEffects[i], effectColumns, count, row);
    }
    return values;
  }
}
