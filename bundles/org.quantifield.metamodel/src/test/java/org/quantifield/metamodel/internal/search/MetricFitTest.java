package org.quantifield.metamodel.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.distributions.internal.JointDistribution;
import org.quantifield.distributions.internal.Sampler;
import org.quantifield.metamodel.internal.NamedKernel;
import org.quantifield.metamodel.internal.Trend;
import org.quantifield.surrogate.internal.DesignSpace;

/**
 * The likelihood's gradient against central differences, whose error at a step of 1e-5 is below
 * 1e-5.
 */
class MetricFitTest {
  @ParameterizedTest
  @CsvSource({
    "gaussian,CONSTANT,true,false",
    "multiquadric,LINEAR,true,true",
    "matern,LINEAR,false,true",
    "matern-rough,SPARSE,false,false"
  })
  void gradientMatchesDifferences(String kernel, Trend trend, boolean additive, boolean smoothing) {
    DesignSpace space = DesignSpace.continuous(3);
    List<double[]> points =
        List.of(new JointDistribution(space.distributions()).sample(Sampler.SOBOL, 25, 3));
    double[][] values =
        points.stream()
            .map(z -> new double[] {Math.exp(z[0] + z[1]), Math.sin(z[1] * z[2])})
            .toArray(double[][]::new);
    MappedDesign design = ParameterAxes.of(space).plain(points);
    MetricFit fit =
        new MetricFit(
            new Variant(NamedKernel.of(kernel), trend, additive, smoothing),
            design.detrending(trend, values).orElseThrow(),
            values,
            Importance.byRegression(design, values),
            25);
    int size = fit.prior().unknowns().length;
    double[] at = new Random(1).doubles(size, -0.6, 0.1).toArray();
    double[] gradient = new double[size];
    fit.evaluate(at, gradient);
    for (int j = 0; j < size; j++) {
      double[] up = at.clone();
      double[] down = at.clone();
      up[j] += 1e-5;
      down[j] -= 1e-5;
      assertEquals(
          (fit.evaluate(up, new double[size]) - fit.evaluate(down, new double[size])) / 2e-5,
          gradient[j],
          1e-5,
          "unknown " + j);
    }
  }
}
