package org.quantifield.metamodel.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.quantifield.metamodel.internal.Polynomial;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.numerics.internal.Dense;

/**
 * Sparse polynomial regression by forward selection. Each step adds the term that lowers the sum of
 * squares most, of all linear terms and squares and those one or two degrees above a chosen one.
 * The extended Bayesian information criterion (Chen and Chen, Biometrika 95, 2008) says where to
 * stop, so that chance adds few terms even where the parameters outnumber the runs.
 */
final class TermSelection {
  // Higher powers swing too far beyond the runs.
  private static final int MAX_DEGREE = 5;
  // The most terms, and the most that wait to be chosen.
  private static final int MAX_TERMS = 100;
  private static final int MAX_CANDIDATES = 4000;
  // Each degree multiplies a term's gain by this, since among the many high terms some fit by
  // chance.
  private static final double DEGREE_DISCOUNT = 0.75;
  // There are so many runs for each term at least.
  private static final double RUNS_FOR_TERM = 2.5;
  // The search ends after so many steps that have not improved the criterion.
  private static final int PATIENCE = 8;
  // A term with less than this share of its square outside the chosen ones repeats them.
  private static final double INDEPENDENT = 1e-8;
  // A sum of squares below this share of the first is rounding.
  private static final double EXACT = 1e-22;

  /** A term, with what the chosen ones leave of its values, which had a norm of 1. */
  private record Candidate(int[] term, double[] rest) {}

  private final List<double[]> points;
  private final int dimension;
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<List<Integer>> offered = new HashSet<>();
  private final List<int[]> chosen = new ArrayList<>();
  private final List<double[]> orthonormal = new ArrayList<>();
  // A row for each column of the values.
  private final double[][] residuals;

  private TermSelection(List<double[]> points, double[][] values) {
    this.points = points;
    dimension = points.get(0).length;
    residuals = Dense.transpose(values);
  }

  /**
   * The terms for a row of values at each point, of which so many lie off the axes of the
   * parameters.
   */
  static Polynomial of(List<double[]> points, int offAxes, double[][] values) {
    return new Polynomial(Trend.SPARSE, new TermSelection(points, values).select(offAxes));
  }

  private List<int[]> select(int offAxes) {
    // The runs of a star fix the slopes and squares, and say nothing about any other term.
    boolean star = points.size() - offAxes > dimension / 2;
    int size = star ? offAxes : points.size();
    int used = 1;
    offer(new int[0]);
    take(candidates.get(0));
    double total = Dense.squares(residuals);
    double least = 0;
    double penalty = 0;
    int best = 1;
    while (chosen.size() < Math.min(MAX_TERMS, best + PATIENCE)
        && used < size / RUNS_FOR_TERM
        && Dense.squares(residuals) > EXACT * total) {
      Optional<Candidate> next = mostUseful();
      if (next.isEmpty()) {
        break;
      }
      penalty += Math.log(size) + 2 * Math.log(candidates.size());
      take(next.get());
      int[] term = next.get().term;
      used += star && term.length <= 2 && term[0] == term[term.length - 1] ? 0 : 1;
      double criterion =
          (size - used) * Math.log(Math.max(EXACT, Dense.squares(residuals) / total)) + penalty;
      if (criterion < least) {
        least = criterion;
        best = chosen.size();
      }
    }
    return List.copyOf(chosen.subList(0, best));
  }

  private Optional<Candidate> mostUseful() {
    Optional<Candidate> best = Optional.empty();
    double largest = 0;
    for (Candidate candidate : candidates) {
      double square = Dense.dot(candidate.rest, candidate.rest);
      double gain = 0;
      for (int k = 0; k < residuals.length && square > INDEPENDENT; k++) {
        gain += Math.pow(Dense.dot(residuals[k], candidate.rest), 2) / square;
      }
      gain *= Math.pow(DEGREE_DISCOUNT, candidate.term.length);
      if (gain > largest) {
        largest = gain;
        best = Optional.of(candidate);
      }
    }
    return best;
  }

  private void take(Candidate taken) {
    candidates.remove(taken);
    double[] unit = Dense.scaled(1 / Dense.norm(taken.rest), taken.rest);
    chosen.add(taken.term);
    orthonormal.add(unit);
    Arrays.stream(residuals).forEach(residual -> remove(unit, residual));
    candidates.forEach(candidate -> remove(unit, candidate.rest));
    // Two degrees at once, since an even or odd response shows nothing in the degree between.
    for (int step = 1; step <= 2; step++) {
      for (int j = 0; j < dimension; j++) {
        int[] higher = Arrays.copyOf(taken.term, taken.term.length + step);
        Arrays.fill(higher, taken.term.length, higher.length, j);
        offer(higher);
      }
    }
    for (int dropped = 0; dropped < taken.term.length; dropped++) {
      int[] lower = Arrays.copyOfRange(taken.term, 1, taken.term.length);
      System.arraycopy(taken.term, 0, lower, 0, dropped);
      offer(lower);
    }
  }

  private void offer(int[] factors) {
    int[] term = Arrays.stream(factors).sorted().toArray();
    if (term.length > MAX_DEGREE
        || candidates.size() >= MAX_CANDIDATES && term.length > 1
        || !offered.add(Arrays.stream(term).boxed().toList())) {
      return;
    }
    double[] values = points.stream().mapToDouble(point -> Polynomial.value(term, point)).toArray();
    double[] rest = Dense.scaled(1 / (Dense.norm(values) + Double.MIN_NORMAL), values);
    orthonormal.forEach(unit -> remove(unit, rest));
    candidates.add(new Candidate(term, rest));
  }

  private static void remove(double[] unit, double[] vector) {
    Dense.add(-Dense.dot(unit, vector), unit, vector);
  }
}
