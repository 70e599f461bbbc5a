package org.quantifield.benchmarks.prediction;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.distributions.Distribution;

/** A test function from the literature, with the distributions that are published for it. */
record PublishedFunction(String name, List<Input> inputs, ToDoubleFunction<double[]> formula) {
  // The errors are measured at so many random points.
  private static final int TEST_POINTS = 4096;

  /** A distribution by its type and its two numbers: bounds, mean and std, or mu and sigma. */
  record Input(String type, double first, double second) {
    static Input uniform(double min, double max) {
      return new Input("uniform", min, max);
    }

    static Input normal(double mean, double std) {
      return new Input("normal", mean, std);
    }

    /** By its mean and its coefficient of variation. */
    static Input lognormal(double mean, double variation) {
      double variance = Math.log1p(variation * variation);
      return new Input("lognormal", Math.log(mean) - variance / 2, Math.sqrt(variance));
    }

    /** By its geometric mean and geometric standard deviation. */
    static Input geometric(double median, double factor) {
      return new Input("lognormal", Math.log(median), Math.log(factor));
    }

    private String yaml() {
      return switch (type) {
        case "uniform" -> "{range: [" + first + ", " + second + "]}";
        case "normal" -> "{distribution: {type: normal, mean: " + first + ", std: " + second + "}}";
        default -> "{distribution: {type: lognormal, mu: " + first + ", sigma: " + second + "}}";
      };
    }

    private double draw(Random random) {
      return switch (type) {
        case "uniform" -> first + (second - first) * random.nextDouble();
        case "normal" -> first + second * random.nextGaussian();
        default -> Math.exp(first + second * random.nextGaussian());
      };
    }

    /** The value below which a share of the distribution lies. */
    double quantile(double share) {
      if (type.equals("uniform")) {
        return first + (second - first) * share;
      }
      double normal = Distribution.normal(first, second).quantile(share);
      return type.equals("normal") ? normal : Math.exp(normal);
    }
  }

  /** The numbers of runs at which it is measured. */
  int[] budgets() {
    return new int[] {5 * inputs.size() + 10, 10 * inputs.size() + 30};
  }

  /** The key {@code parameters} of its study, with the names x0, x1 and so on. */
  String parameters() {
    return IntStream.range(0, inputs.size())
        .mapToObj(j -> "x" + j + ": " + inputs.get(j).yaml())
        .collect(Collectors.joining(", ", "parameters: {", "}"));
  }

  /** The points at which every method is measured. */
  List<double[]> testPoints() {
    Random random = new Random(name.hashCode());
    return Stream.generate(() -> inputs.stream().mapToDouble(input -> input.draw(random)).toArray())
        .limit(TEST_POINTS)
        .toList();
  }
}
