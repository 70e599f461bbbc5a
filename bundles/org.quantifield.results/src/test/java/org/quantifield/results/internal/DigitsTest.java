package org.quantifield.results.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @ParameterizedTest
  @CsvSource({
    "97.134, 0.21, 97.1 \u00b1 0.3", "97.134, 0.14, 97.13 \u00b1 0.14",
        "97.004, 0.03, 97.00 \u00b1 0.03", "209876, 3100, 210000 \u00b1 4000",
    "-0.004, 0.5, 0 \u00b1 0.5", "2.59968e-4, 4.2e-7, 2.600e-4 \u00b1 5e-7",
        "57.23370001, 1e-9, 57.2337", "0, 0, 0"
  })
  void aValueEndsWhereItsErrorBegins(double value, double half, String text) {
    assertEquals(text, Digits.withError(value, half));
  }

  @ParameterizedTest
  @CsvSource({
    "3.14e-4, 2.83e-4, 3.46e-4, 3.1e-4 (2.8e-4 to 3.5e-4)",
    "0.3592, 0.3561, 0.3623, 0.359 (0.356 to 0.363)",
    "1.24e-6, 1.9e-10, 8.11e-3, 1e-6 (1e-10 to 0.009)",
    "2.34e-5, 0, 2.34e-5, < 2.4e-5",
    "1, 0.99995, 1, 1.00000 (0.99995 to 1.00000)"
  })
  void aProbabilityIsRoundedOutwards(double value, double low, double high, String text) {
    assertEquals(text, new PointStatistics.Value(value, 0, low, high, false).asProbability());
  }
}
