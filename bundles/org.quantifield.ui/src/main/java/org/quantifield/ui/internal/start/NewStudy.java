package org.quantifield.ui.internal.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.internal.AtomicFiles;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.formats.internal.Table;
import org.quantifield.mesh.Mesh;
import org.quantifield.simulation.internal.execution.FolderSimulator;

/** Writes the first version of a study. It never replaces a file. Knows nothing of SWT. */
record NewStudy(Path folder, String name) {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?<![\\\\$])\\{([A-Za-z_]\\w*)(?:[:,][^{}\\s]*)?}");
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final int MAX_TEMPLATE_BYTES = 256 << 20;

  /** Heat conduction on a mesh, with its groups as regions and boundaries. */
  Path fromMesh(Path file) {
    Mesh mesh =
        ResultFiles.read(file)
            .mesh()
            .orElseThrow(
                () ->
                    new InputException(
                        Origin.of(file), "this file holds no mesh", "Choose a Gmsh or VTK file."));
    List<String> regions = groups(mesh, mesh.dimension());
    List<String> boundaries = groups(mesh, mesh.dimension() - 1);
    if (regions.isEmpty() || boundaries.isEmpty()) {
      throw new InputException(
          Origin.of(file),
          "the mesh needs a named region and a named boundary",
          "Define physical groups for both in the mesher.");
    }
    StringBuilder text = new StringBuilder("parameters:\n");
    IntStream.range(0, regions.size())
        .forEach(k -> text.append("  k" + (k + 1) + ": {range: [0.8, 1.2]}\n"));
    text.append("simulator:\n  type: fem\n  mesh: {file: " + relative(file) + "}\n  regions:\n");
    IntStream.range(0, regions.size())
        .forEach(
            k ->
                text.append(
                    "    "
                        + YamlWords.text(regions.get(k))
                        + ": {conductivity: k"
                        + (k + 1)
                        + ", source: 1}\n"));
    text.append("  boundaries:   # each takes a value, a flux or convection\n");
    boundaries.forEach(
        boundary ->
            text.append(
                "    "
                    + YamlWords.text(boundary)
                    + (boundary.equals(boundaries.get(0)) ? ": {value: 0}\n" : ": {flux: 0}\n")));
    return write(
        "# The ranges, sources and boundary conditions are placeholders: put in your own.\n",
        text.toString());
  }

  private static List<String> groups(Mesh mesh, int dimension) {
    return mesh.groups().stream()
        .filter(
            group ->
                Arrays.stream(mesh.group(group))
                    .anyMatch(cell -> mesh.type(cell).dimension() == dimension))
        .toList();
  }

  /**
   * A program, with a parameter for each placeholder in its arguments and its template.
   *
   * @param result the file that it writes; empty for what it prints
   * @param pattern the words before the number in a text; empty for a file of fields or one number
   */
  Path fromCommand(String command, Optional<Path> template, String result, String pattern) {
    String searched =
        command + "\n" + template.map(path -> TextFiles.read(path, MAX_TEMPLATE_BYTES)).orElse("");
    List<String> names =
        PLACEHOLDER.matcher(searched).results().map(match -> match.group(1)).distinct().toList();
    if (names.isEmpty()) {
      throw new InputException(
          new Origin("The command", 0),
          "neither it nor a template has a placeholder",
          "Write {name} where an uncertain number goes.");
    }
    StringBuilder text = new StringBuilder("parameters:\n");
    names.forEach(name -> text.append("  " + YamlWords.text(name) + ": {range: [0.9, 1.1]}\n"));
    String arguments =
        ARGUMENT
            .matcher(command)
            .results()
            .map(
                match ->
                    YamlWords.text(
                        match.group(match.group(1) != null ? 1 : match.group(2) != null ? 2 : 3)))
            .collect(Collectors.joining(", "));
    text.append("simulator:\n  type: command\n  command: [" + arguments + "]\n");
    template.ifPresent(path -> text.append("  templates: [" + relative(path) + "]\n"));
    StringJoiner output = new StringJoiner(", ", "{", "}");
    output.add("file: " + YamlWords.text(result.isEmpty() ? FolderSimulator.LOG : result));
    if (!pattern.isEmpty()) {
      output.add(
          "pattern: " + YamlWords.text(pattern.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0")));
    }
    return write(
        "# The ranges are placeholders: put in your own.\n",
        text + "  outputs:\n    result: " + output + "\n");
  }

  /** Recorded runs. Columns that are no parameters are results: numbers, or names of files. */
  Path fromTable(Path file, List<String> parameters) {
    List<Table.Column> results =
        columns(file).stream().filter(column -> !parameters.contains(column.name())).toList();
    if (parameters.isEmpty() || results.isEmpty()) {
      throw new InputException(
          Origin.of(file),
          "a study needs both parameters and results",
          "Tick the columns that are inputs, and leave the results unticked.");
    }
    StringBuilder text =
        new StringBuilder("simulator:\n  type: recorded\n  table: " + relative(file) + "\n");
    text.append(
        parameters.stream()
            .map(
                name ->
                    YamlWords.text(
                            name.matches("\\d+") ? "x" + name : name.replaceAll("[,=*]", "_"))
                        + ": "
                        + YamlWords.text(name))
            .collect(Collectors.joining(", ", "  parameters: {", "}\n  outputs:\n")));
    results.forEach(
        column ->
            text.append(
                "    "
                    + YamlWords.text(column.name())
                    + (column.isNumeric() ? ": {column: " : ": {fileColumn: ")
                    + YamlWords.text(column.name())
                    + "}\n"));
    return write("", text.toString());
  }

  /** The columns of numbers, and those that name files. */
  static List<Table.Column> columns(Path file) {
    return Table.read(file).columns().stream()
        .filter(column -> !column.isUnnamed() && !column.name().matches("%?eval_id"))
        .filter(
            column ->
                column.isNumeric()
                    || column.text(0).matches("[^\\p{Cntrl}]+")
                        && Files.isRegularFile(file.resolveSibling(column.text(0))))
        .toList();
  }

  private String relative(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path base = folder.toAbsolutePath().normalize();
    return YamlWords.text(
        (absolute.startsWith(base) ? base.relativize(absolute) : absolute)
            .toString()
            .replace('\\', '/'));
  }

  private Path write(String comment, String body) {
    Path file = folder.resolve(name + ".study.yaml");
    if (Files.exists(file)) {
      throw new InputException(
          Origin.of(file), "this exists already", "Choose another name or folder.");
    }
    AtomicFiles.write(
        file,
        comment
            + "version: 1\ntitle: "
            + YamlWords.text(name)
            + "\n"
            + body
            + "statistics: {quantiles: [0.05, 0.5, 0.95], sobol: true}\n");
    return file;
  }
}
