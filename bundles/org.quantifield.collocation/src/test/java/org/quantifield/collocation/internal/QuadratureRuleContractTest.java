package org.quantifield.collocation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.quantifield.collocation.QuadratureRule;
import org.quantifield.core.internal.Extension;
import org.quantifield.distributions.Distribution;
import org.quantifield.distributions.Normal;
import org.quantifield.distributions.Uniform;
import org.quantifield.distributions.internal.Affine;
import org.quantifield.distributions.internal.Empirical;
import org.quantifield.distributions.internal.UnitScale;
import org.quantifield.surrogate.internal.Star;

/** What every registered quadrature rule must do. */
class QuadratureRuleContractTest {
  static Stream<Arguments> cases() {
    List<Distribution> distributions =
        List.of(
            new Uniform(-Star.REACH, Star.REACH),
            Normal.STANDARD,
            Affine.of(UnitScale.gamma(5), -2, 0.4),
            Affine.of(UnitScale.beta(0.7, 3), -Star.REACH, 2 * Star.REACH),
            new Empirical(new Random(1).doubles(30, -2, 2).toArray()));
    return Growth.RULES.byId().keySet().stream()
        .flatMap(id -> distributions.stream().map(distribution -> Arguments.of(id, distribution)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesDistinctRepeatableNodesThatIntegrateASquare(String id, Distribution distribution) {
    Extension<QuadratureRule> extension = Growth.RULES.byId().get(id);
    assertFalse(extension.attribute("description").isBlank());
    QuadratureRule rule = extension.create();
    for (int level = 1; level <= 30; level++) {
      assertTrue(rule.size(level) > (level == 1 ? 1 : rule.size(level - 1)));
    }
    for (int count = 1; count <= 9; count++) {
      double[] nodes = rule.nodes(count, distribution);
      assertEquals(count, Arrays.stream(nodes).filter(Double::isFinite).distinct().count());
      assertArrayEquals(nodes, extension.create().nodes(count, distribution));
    }
    Grid grid = Grid.sparse(rule, Growth.RULE.sizes(rule, 2), List.of(distribution));
    double[][] squares =
        grid.points().stream().map(z -> new double[] {z[0] * z[0]}).toArray(double[][]::new);
    double mean =
        grid.basis().moments(grid.solve(squares), List.of(distribution)).orElseThrow().mean()[0];
    // The kinks of an empirical distribution leave the discretisation's h² = 6e-5.
    assertEquals(
        Math.pow(distribution.mean(), 2) + Math.pow(distribution.std(), 2),
        mean,
        distribution instanceof Empirical ? 6e-5 : 1e-10);
  }
}
