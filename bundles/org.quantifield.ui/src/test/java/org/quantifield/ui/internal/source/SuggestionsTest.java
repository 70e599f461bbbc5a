package org.quantifield.ui.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
  private static final String START =
      "parameters:\n  kPad: {range: [1, 2]}\n  q: {}\nsimulator:\n  type: fem\n";

  /** What can be inserted at §. */
  private static List<String> at(String text) {
    return Suggestions.at(text.replace("§", ""), text.indexOf('§'), Optional.empty()).stream()
        .map(Suggestions.Suggestion::insertion)
        .toList();
  }

  @Test
  void keysAndWordsSuitTheirPlaceAndTheTypeBesideThem() {
    assertEquals(List.of("limits: "), at(START + "li§"));
    assertEquals(List.of("time: "), at(START + "  t§\nmethod: {}"));
    assertEquals(List.of("timeout: "), at("simulator: {ti§, type: command}"));
    assertEquals(
        List.of("ambient: "),
        at(START + "  boundaries:\n    top: {convection: {coefficient: 1, §\nmethod: {}"));
    assertEquals(
        List.of("std: "), at("parameters: {a: {distribution: {type: normal, mean: 1, §}}}"));
    assertTrue(
        at("parameters:\n  a:\n    distribution:\n      type: log§")
            .containsAll(List.of("lognormal", "log-uniform")));
    assertEquals(List.of("regions: "), at(START + "coarse:\n  simulator: {reg§}"));
    assertEquals(List.of(), at(START + "# li§"));
  }

  @Test
  void theStudysOwnNamesAreOffered() {
    assertEquals(List.of("kPad"), at(START + "  regions: {a: {conductivity: 2 * q-k§}}"));
    assertEquals(
        List.of("u", "peak"), at(START + "limits: {hot: {of: §}}\nquantities: {peak: {}}"));
    assertEquals(
        List.of("q"), at(START + "scenarios:\n  s:\n    correlations:\n      - [kPad, q§"));
  }
}
