package org.quantifield.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The schema as the command writes it, judged by Python's jsonschema. */
class SchemaTest {
  private static final String VALIDATE =
      """
      import json, jsonschema
      schema = json.load(open('study.schema.json', encoding='utf-8'))
      jsonschema.Draft7Validator.check_schema(schema)
      validator = jsonschema.Draft7Validator(schema)
      studies = json.load(open('studies.json', encoding='utf-8'))
      print(json.dumps({name: [f'{list(e.path)}: {e.message}' for e in validator.iter_errors(study)]
                        for name, study in studies.items()}))
      """;
  private static final String BASE =
      """
      parameters: {a: {range: [0, 1]}}
      simulator: {type: dakota, command: [sh], responses: [f]}
      """;
  private static final String PLUG_INS =
      """
      simulator: {type: my-solver, anything: {goes: [1]}}
      executor: {type: pbs, queue: short}
      method: {type: rbf, kernel: {type: wendland, order: 2}}
      method: {type: rbf, kernel: wendland}
      method: {type: collocation, rule: {type: patterson, depth: 3}}
      simulator: {type: command, command: sh, outputs: {T: {file: a.h5, format: hdf5}}}
      """;
  private static final String WRONG =
      """
      simulator:
      version: 2
      paramters: {}
      parameters: {a: 1}
      parameters: {a: {}}
      parameters: {a: {range: [0, 1, 2]}}
      parameters: {a: {distribution: {type: gauss, mean: 0, std: 1}}}
      parameters: {a: {distribution: {type: normal, mean: 0}}}
      parameters: {a: {distribution: {type: normal, mean: 0, std: -1}}}
      parameters: {a: {distribution: {type: normal, mean: 0, std: 1, min: 0}}}
      simulator: {command: sh}
      simulator: {type: command, command: sh, outputs: {f: {patern: f}}}
      simulator: {type: fem, mesh: plate.msh, regions: {plate: {source: 1}}}
      simulator: {type: fem, mesh: plate.msh, regions: {plate: {conductivity: {mean: 1}}}}
      simulator: {type: recorded, table: runs.csv, outputs: {f: {column: mass, matrix: m.npy}}}
      executor: {options: [--time=1]}
      executor: {type: slurm, jobs: 0}
      method: {level: 2}
      method: {type: collocation, level: 1.5}
      method: {type: sampling, validation: 5}
      method: {tolerance: 5}
      method: {type: rbf, suggest: 5}
      statistics: {quantiles: [95]}
      scenarios: {s: {correlations: [[a, 0.5]]}}
      probes: [0.5, 0.5]
      """;

  @TempDir Path folder;

  @Test
  void acceptsExamplesSnippetsAndPlugIns() throws IOException {
    Map<String, JsonNode> studies = changed(PLUG_INS);
    SchemaDriftTest.samples().forEach(study -> studies.put("sample " + studies.size(), study));
    for (Path top : new Path[] {Cli.example(""), Cli.ROOT.resolve("tests/data")}) {
      try (Stream<Path> files = Files.walk(top)) {
        for (Path file : files.filter(path -> path.toString().endsWith(".study.yaml")).toList()) {
          studies.put(file.toString(), Studies.tree(Files.readString(file)));
        }
      }
    }
    for (String page : Snippet.pages()) {
      for (Snippet snippet : Snippet.of(page).stream().filter(Snippet::isStudy).toList()) {
        studies.put(
            snippet.place(),
            snippet.mark().isEmpty() ? Fragment.complete(snippet, folder) : onBase(snippet.text()));
      }
    }
    faults(studies).forEachEntry((name, found) -> assertTrue(found.isEmpty(), name + ": " + found));
  }

  @Test
  void refusesWhatTheReadersRefuse() throws IOException {
    Map<String, JsonNode> studies = changed(WRONG);
    faults(studies).forEachEntry((name, found) -> assertFalse(found.isEmpty(), name));
    studies.forEach(
        (name, study) -> assertNotEquals("", Studies.refusal(study, Studies.INPUTS), name));
  }

  /** A study for each line. */
  private static Map<String, JsonNode> changed(String lines) {
    Map<String, JsonNode> studies = new LinkedHashMap<>();
    lines.lines().forEach(line -> studies.put(line, onBase(line)));
    return studies;
  }

  private static JsonNode onBase(String yaml) {
    return ((ObjectNode) Studies.tree(BASE)).setAll((ObjectNode) Studies.tree(yaml));
  }

  private JsonNode faults(Map<String, JsonNode> studies) throws IOException {
    Programs.require("/usr/lib/python3/dist-packages/jsonschema");
    Cli.run("schema", "--out", folder, "--json").json();
    Reply.MAPPER.writeValue(folder.resolve("studies.json").toFile(), studies);
    JsonNode faults =
        Product.run(
                new ProcessBuilder("/usr/bin/python3", "-c", VALIDATE).directory(folder.toFile()))
            .json();
    assertEquals(studies.size(), faults.size());
    return faults;
  }
}
