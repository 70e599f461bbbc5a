package org.quantifield.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quantifield.mesh.CellType;

class LagrangeBasisTest {
  /** Without any rounding, so that a probe on a node takes nothing from the other nodes. */
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = {"POLY.*", "TRIANGLE_STRIP", "PYRAMID.*"})
  void eachFunctionIsOneAtItsNodeAndZeroAtTheOthers(CellType type) {
    LagrangeBasis basis = new LagrangeBasis(type);
    double[][] nodes = LagrangeBasis.nodes(type);
    for (int node = 0; node < nodes.length; node++) {
      double[] expected = new double[nodes.length];
      expected[node] = 1;
      assertArrayEquals(expected, basis.at(nodes[node], -1));
    }
  }
}
