package org.quantifield.surrogate.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quantifield.distributions.Distribution;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Archive;
import org.quantifield.surrogate.internal.Basis;
import org.quantifield.surrogate.internal.FittedDesign;
import org.quantifield.surrogate.internal.Refinement;
import org.quantifield.surrogate.internal.Residuals;

/**
 * The form for a finite space of which every point was simulated. It gives the result of the
 * nearest run, so it has no error there.
 */
public record RunLookup(List<double[]> points) implements FittedForm, Basis {
  /** The word that starts this basis in an archive. */
  public static final String KIND = "lookup";

  /** The design of runs that cover a space; the last step of its history becomes exact. */
  public static FittedDesign design(List<double[]> points, List<Refinement.Step> history) {
    RunLookup form = new RunLookup(List.copyOf(points));
    return new FittedDesign(
        form,
        List.of(),
        form.leaveOneOut(),
        form.choices(),
        history.stream()
            .map(
                step ->
                    step.solves() < points.size() ? step : new Refinement.Step(step.solves(), 0))
            .toList(),
        FittedDesign.Stop.EXHAUSTED);
  }

  /** Reads what {@link #write} wrote after the kind. */
  public static Basis read(Archive.Reader in) {
    return new RunLookup(List.of(in.matrix()));
  }

  @Override
  public void write(Archive.Writer out) {
    out.text(KIND).matrix(Dense.of(points));
  }

  @Override
  public Basis basis() {
    return this;
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public double[][] evaluate(double[][] at) {
    double[][] values = new double[at.length][size()];
    for (int i = 0; i < at.length; i++) {
      values[i][Dense.nearest(points, at[i])] = 1;
    }
    return values;
  }

  @Override
  public double[][] solve(double[][] values) {
    return Dense.copy(values);
  }

  /** Sums over the runs, if the distributions lead nowhere else. */
  @Override
  public Optional<Moments> moments(double[][] weights, List<Distribution> distributions) {
    double[] probabilities =
        points.stream()
            .mapToDouble(
                point ->
                    IntStream.range(0, point.length)
                        .mapToDouble(j -> distributions.get(j).density(point[j]))
                        .reduce(1, (a, b) -> a * b))
            .toArray();
    if (Math.abs(Arrays.stream(probabilities).sum() - 1) > 1e-12) {
      return Optional.empty();
    }
    double[] mean = Dense.multiply(new double[][] {probabilities}, weights)[0];
    double[][] factor = Dense.copy(weights);
    for (int run = 0; run < factor.length; run++) {
      Dense.add(-1, mean, factor[run]);
      factor[run] = Dense.scaled(Math.sqrt(probabilities[run]), factor[run]);
    }
    return Optional.of(new Moments(mean, factor));
  }

  /** All zero: no point is left at which the form could err. */
  @Override
  public Optional<Residuals> leaveOneOut() {
    return Optional.of(
        Residuals.plain(new double[size()][size()], IntStream.range(0, size()).toArray()));
  }

  @Override
  public Map<String, String> choices() {
    return Map.of("form", KIND);
  }
}
