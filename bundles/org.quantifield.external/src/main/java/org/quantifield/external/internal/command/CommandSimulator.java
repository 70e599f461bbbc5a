package org.quantifield.external.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Finding;
import org.quantifield.core.internal.Names;
import org.quantifield.external.internal.program.Program;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.internal.FieldSelection;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.Parameter;
import org.quantifield.simulation.SimulationException;
import org.quantifield.simulation.internal.ResultFileReader;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.simulation.internal.execution.Launch;

/** Fills a folder from templates, starts a program there, and reads the files that it writes. */
record CommandSimulator(
    List<Parameter> parameters,
    Program program,
    List<CommandOutput> outputs,
    Optional<Mesh> mesh,
    String reading,
    IntPredicate exitCodes)
    implements FolderSimulator, Finding.Source, ResultFileReader {

  @Override
  public String definition() {
    return program.definition();
  }

  @Override
  public List<String> notices() {
    return Finding.messages(findings());
  }

  @Override
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(program.findings());
    List<String> unused =
        parameters.stream().filter(p -> !program.uses(p)).map(Parameter::name).toList();
    if (!unused.isEmpty()) {
      findings.add(
          Finding.of(
              "unused-parameter",
              Names.list(unused),
              "The solver never sees %s: no template, argument or variable has a placeholder for %s.",
              Names.list(unused),
              unused.size() == 1 ? "it" : "them"));
    }
    return findings;
  }

  @Override
  public double timeout() {
    return program.timeout();
  }

  @Override
  public Launch prepare(double[] point, int number, Path folder)
      throws SimulationException, IOException {
    return program.prepare(point, folder, outputs.stream().map(CommandOutput::file).toList());
  }

  @Override
  public boolean accepts(int exitCode) {
    return exitCodes.test(exitCode);
  }

  @Override
  public Dataset readAgain(double[] point, Optional<Path> folder) throws SimulationException {
    try {
      return collect(folder.orElseThrow(), 0, 0, warning -> {});
    } catch (SimulationException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal; // The files are there, and are refused.
      }
      throw e;
    }
  }

  @Override
  public Dataset collect(Path folder, int number, int exitCode, Consumer<String> warn)
      throws SimulationException {
    Map<String, FileContent> parsed = new HashMap<>();
    List<Dataset> parts = new ArrayList<>();
    for (CommandOutput output : outputs) {
      parts.add(output.read(folder, parsed));
    }
    // Without the folder's name, so that all runs have one warning.
    parsed.values().stream()
        .flatMap(content -> content.notices().stream())
        .map(notice -> notice.replace(folder + folder.getFileSystem().getSeparator(), ""))
        .forEach(warn);
    return FieldSelection.combine(parts);
  }
}
