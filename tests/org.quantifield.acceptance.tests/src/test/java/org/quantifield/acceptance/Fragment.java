package org.quantifield.acceptance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Completes a part of a study, as the manual shows it, to whole studies. */
final class Fragment {
  private static final String COMMAND =
      """
      parameters: {a: {range: [1, 2]}, b: {range: [1, 2]}}
      simulator: {type: command, command: [sh, '{a}', '{b}'], outputs: {f: {pattern: f}}}
      """;
  private static final String FEM =
      """
      parameters: {q: {range: [1, 2]}}
      simulator:
        type: fem
        mesh: {shape: l-shape, cells: 8}
        regions: {default: {conductivity: q}}
        boundaries: {top: {value: 0}}
      """;
  private static final String RECORDED =
      "simulator: {type: recorded, table: runs.csv, parameters: [thickness, load], outputs: {mass: mass}}";

  /** A study, and the map in it whose keys a fragment may replace. */
  private record Home(String study, String pointer) {}

  private static final List<Home> HOMES =
      List.of(
          new Home(COMMAND, ""),
          new Home("{}", ""),
          new Home(FEM, ""),
          new Home(FEM, "/simulator"),
          new Home(FEM, "/simulator/regions/default"),
          new Home(COMMAND, "/simulator"),
          new Home(RECORDED, "/simulator"));

  private Fragment() {}

  /** The first completion that the readers accept, with its inputs put into the folder. */
  static JsonNode complete(Snippet snippet, Path folder) throws IOException {
    Studies.copy(Studies.INPUTS, folder);
    Studies.copy(Cli.example(""), folder);
    List<String> refusals = new ArrayList<>();
    for (Home home : HOMES) {
      JsonNode study = Studies.tree(home.study);
      ((ObjectNode) study.at(home.pointer)).setAll((ObjectNode) Studies.tree(snippet.text()));
      refusals.add(Studies.refusal(study, folder));
      if (refusals.contains("")) {
        return study;
      }
    }
    throw new AssertionError(
        snippet.place()
            + " fits into no study. Mend it, give its files stand-ins in tests/data/inputs, or put"
            + " <!-- not run: REASON --> above it. In each place tried:\n"
            + String.join("\n", refusals.stream().distinct().toList()));
  }
}
