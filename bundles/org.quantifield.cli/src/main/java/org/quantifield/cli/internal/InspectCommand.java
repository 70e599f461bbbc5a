package org.quantifield.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.mesh.Mesh;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command {@code inspect}. */
@Command(
    name = "inspect",
    description = "Shows the nodes, cells, groups, fields and times of a mesh or result file.",
    footer = {"  quantifield inspect plate.msh"})
final class InspectCommand extends Action {
  @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The file.")
  Path file = Path.of("");

  @Override
  Answer perform(Progress progress) {
    Extension<ResultFormat> reader = ResultFiles.formatOf(file);
    String format = reader.id();
    FieldListing listing = FieldListing.read(file, reader);
    Optional<Mesh> grid = listing.mesh();
    int nodes = grid.map(mesh -> mesh.nodeCount()).orElse(0);
    int cells = grid.map(mesh -> mesh.cellCount()).orElse(0);
    List<String> groups = grid.map(mesh -> mesh.groups()).orElse(List.of());
    Map<String, Integer> types = new TreeMap<>();
    for (int cell = 0; cell < cells; cell++) {
      String type = Names.word(grid.orElseThrow().type(cell));
      types.put(type, types.getOrDefault(type, 0) + 1);
    }
    TextTable head =
        new TextTable()
            .row("Format", format)
            .row("Nodes", Numbers.count(nodes))
            .row("Cells", Numbers.count(cells));
    types.forEach((type, count) -> head.row("", Numbers.count(count) + " " + type));
    head.row("Groups", groups.isEmpty() ? "none" : String.join(", ", groups));
    if (!listing.times().isEmpty()) {
      head.row("Times", listing.times().toString());
    }
    return new Answer(
        new Json()
            .put("format", format)
            .put("nodes", nodes)
            .put("cells", cells)
            .put("cellTypes", types)
            .put("groups", groups)
            .put("times", listing.times().times())
            .put("fields", listing.json()),
        head + listing.text());
  }
}
