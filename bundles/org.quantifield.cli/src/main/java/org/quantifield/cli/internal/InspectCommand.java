package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;
import org.quantifield.results.internal.Extremes;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command {@code inspect}. */
@Command(
    name = "inspect",
    description = "Shows the nodes, cells, groups and fields of a mesh or result file.",
    footer = {"  quantifield inspect plate.msh"})
final class InspectCommand extends Action {
  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The file.")
  Path file = Path.of("");

  @Override
  Answer perform(Progress progress) {
    Dataset dataset = ResultFiles.read(file);
    String format = ResultFiles.formatOf(file).id();
    int nodes = dataset.mesh().map(mesh -> mesh.nodeCount()).orElse(0);
    int cells = dataset.mesh().map(mesh -> mesh.cellCount()).orElse(0);
    List<String> groups = dataset.mesh().map(mesh -> mesh.groups()).orElse(List.of());
    Map<String, Integer> types = new TreeMap<>();
    for (int cell = 0; cell < cells; cell++) {
      String type = Names.word(dataset.mesh().orElseThrow().type(cell));
      types.put(type, types.getOrDefault(type, 0) + 1);
    }
    TextTable head =
        new TextTable()
            .row("Format", format)
            .row("Nodes", Numbers.count(nodes))
            .row("Cells", Numbers.count(cells));
    types.forEach((type, count) -> head.row("", Numbers.count(count) + " " + type));
    head.row("Groups", groups.isEmpty() ? "none" : String.join(", ", groups));
    Map<String, Json> fields = new LinkedHashMap<>();
    TextTable table = new TextTable().row("Field", "Location", "Components", "Values");
    for (Field field : dataset.fields()) {
      String location = Names.word(field.location());
      String name = field.name();
      for (int copy = 2; fields.containsKey(name); copy++) {
        name = field.name() + " (" + copy + ")";
      }
      Extremes extremes = Extremes.of(field.values());
      fields.put(
          name,
          new Json()
              .put("location", location)
              .put("components", field.components())
              .put("size", field.size())
              .putAll(extremes.json()));
      table.row(name, location, String.valueOf(field.components()), ResultText.span(extremes));
    }
    return new Answer(
        new Json()
            .put("format", format)
            .put("nodes", nodes)
            .put("cells", cells)
            .put("cellTypes", types)
            .put("groups", groups)
            .put("fields", fields),
        head + (fields.isEmpty() ? "" : "\n" + table));
  }
}
