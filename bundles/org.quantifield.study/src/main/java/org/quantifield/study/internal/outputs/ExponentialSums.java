package org.quantifield.study.internal.outputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.numerics.internal.Dense;
import org.quantifield.surrogate.internal.Modes;
import org.quantifield.surrogate.internal.logarithm.Exponentials;

/**
 * Weighted sums of entries that were fitted by their logarithm. A sum keeps its entries as terms.
 * Where they are too many, terms with like loadings are merged into one with their mean loadings.
 * That is exact to first order, and misses half the variance of the exponents that are merged.
 */
final class ExponentialSums {

  /**
   * The sums.
   *
   * @param modes of the one exponential that is most like each
   * @param scatter for each, the mean squared distance of the loadings from those that they were
   *     merged into
   */
  record Result(Modes.Block modes, Exponentials exponentials, double[] scatter) {}

  /** With its value at the typical coefficients. */
  private record Term(double value, double[] loadings) {}

  /**
   * Some terms, the one that they merge into, and the sum of their squared distances from it along
   * each mode, by their sizes.
   */
  private record Cluster(List<Term> terms, Term merged, double[] squares, double scatter) {}

  private final Exponentials source;
  private final double[] typical;
  private final int most;
  private final List<List<Term>> sums;
  private final double[] sizes;
  private final double[] errors;
  private final double[] scatter;

  /**
   * So many empty sums of some entries.
   *
   * @param typical the coefficients at which merging is exact
   * @param most the terms that a sum may keep; at least 2
   */
  ExponentialSums(Exponentials source, int count, double[] typical, int most) {
    this.source = source;
    this.typical = typical;
    this.most = most;
    sums =
        Stream.<List<Term>>generate(ArrayList::new)
            .limit(count)
            .collect(Collectors.toCollection(ArrayList::new));
    sizes = new double[count];
    errors = new double[source.errors().length == 0 ? 0 : count];
    scatter = new double[count];
  }

  /** Adds a multiple of an entry, which has these loadings, to one of the sums. */
  void add(int sum, double weight, int entry, double[] loadings) {
    Modes.Block terms = source.terms(entry, loadings);
    for (int k = 0; k < terms.offset().length; k++) {
      double value =
          weight * terms.offset()[k] * Exponentials.exp(Dense.dot(terms.loadings()[k], typical));
      if (value != 0) {
        sums.get(sum).add(new Term(value, terms.loadings()[k]));
        sizes[sum] += Math.abs(value);
        if (errors.length > 0) {
          errors[sum] += Math.abs(value) * source.errors()[entry];
        }
      }
    }
  }

  /** Frees memory between two additions. Merging only long sums keeps this quick. */
  void shorten() {
    merge(2L * most);
  }

  private void merge(long beyond) {
    for (int sum = 0; sum < sums.size(); sum++) {
      if (sums.get(sum).size() > beyond) {
        List<Cluster> clusters = clusters(sums.get(sum));
        scatter[sum] += clusters.stream().mapToDouble(Cluster::scatter).sum();
        sums.set(
            sum,
            clusters.stream()
                .map(Cluster::merged)
                .collect(Collectors.toCollection(ArrayList::new)));
      }
    }
  }

  /** Halves the most scattered cluster again and again. Terms of opposite signs never meet. */
  private List<Cluster> clusters(List<Term> terms) {
    PriorityQueue<Cluster> open =
        new PriorityQueue<>(Comparator.comparingDouble(cluster -> -cluster.scatter));
    List<Cluster> closed = new ArrayList<>();
    open.addAll(split(terms, term -> term.value > 0));
    while (!open.isEmpty() && open.size() + closed.size() < most) {
      Cluster widest = open.remove();
      int mode =
          IntStream.range(0, typical.length)
              .reduce(0, (a, b) -> widest.squares[b] > widest.squares[a] ? b : a);
      List<Cluster> halves =
          widest.scatter > 0
              ? split(widest.terms, term -> term.loadings[mode] > widest.merged.loadings[mode])
              : List.of(widest);
      (halves.size() > 1 ? open : closed).addAll(halves);
    }
    closed.addAll(open);
    return closed;
  }

  private List<Cluster> split(List<Term> terms, Predicate<Term> side) {
    return terms.stream().collect(Collectors.partitioningBy(side)).values().stream()
        .filter(part -> !part.isEmpty())
        .map(this::cluster)
        .toList();
  }

  private Cluster cluster(List<Term> terms) {
    Term merged = merged(terms);
    double[] squares = new double[typical.length];
    for (Term term : terms) {
      for (int k = 0; k < squares.length; k++) {
        double distance = term.loadings[k] - merged.loadings[k];
        squares[k] += Math.abs(term.value) * distance * distance;
      }
    }
    return new Cluster(terms, merged, squares, Arrays.stream(squares).sum());
  }

  private Term merged(List<Term> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    double size = terms.stream().mapToDouble(term -> Math.abs(term.value)).sum();
    double[] loadings = new double[typical.length];
    terms.forEach(term -> Dense.add(Math.abs(term.value) / size, term.loadings, loadings));
    return new Term(terms.stream().mapToDouble(Term::value).sum(), loadings);
  }

  private Modes.Block block(List<Term> terms) {
    return new Modes.Block(
        0,
        terms.stream()
            .mapToDouble(term -> term.value / Exponentials.exp(Dense.dot(term.loadings, typical)))
            .toArray(),
        terms.stream().map(Term::loadings).toArray(double[][]::new));
  }

  /** Call this once. The error of a sum's logarithm is the mean of those of its entries. */
  Result finish() {
    merge(most);
    for (int sum = 0; sum < sizes.length; sum++) {
      if (sizes[sum] > 0) {
        scatter[sum] /= sizes[sum];
        if (errors.length > 0) {
          errors[sum] /= sizes[sum];
        }
      }
    }
    Modes.Block merged = block(sums.stream().map(this::merged).toList());
    boolean single = sums.stream().allMatch(terms -> terms.size() <= 1);
    return new Result(
        new Modes.Block(0, new double[sizes.length], merged.loadings()),
        new Exponentials(
            source.sign(),
            merged.offset(),
            errors,
            single ? List.of() : sums.stream().map(this::block).toList()),
        scatter);
  }
}
