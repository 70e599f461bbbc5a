package org.quantifield.results.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantifield.results.internal.FieldName;

class ParsedFieldNamesTest {
  @ParameterizedTest
  @CsvSource({
    "u_mean, u, Mean",
    "u_q0.68, u, 68 % quantile",
    "u_exceedance_-1e3, u, Probability above -1e3",
    "u_q0.5_samplingError, u, 'Sampling error: 50 % quantile'",
    "u_J_a_b, u, Sensitivity to a_b",
    "u_x_std, u_x, Standard deviation",
    "u_quality, '', u_quality",
    "u_meaning, '', u_meaning",
    "v_mean, '', v_mean"
  })
  void aReleasedNameGivesItsMeaningAndIsSpeltTheSameAgain(
      String name, String output, String title) {
    FieldName parsed = ParsedFieldNames.of(name, List.of("u", "u_x"));
    assertEquals(
        List.of(name, output, title), List.of(parsed.name(), parsed.output(), parsed.title()));
  }
}
