package org.quantifield.results.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** How places read. */
class PlaceTest {
  @Test
  void aMeshersRoundingReadsAsZeroButAThinLayerDoesNot() {
    assertEquals("(2e-9, 0, -1)", new Place(new double[] {2e-9, 1.56e-17, -1}, 0).label());
  }
}
