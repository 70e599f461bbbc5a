package org.quantifield.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.quantifield.collocation.internal.Growth;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.core.internal.Json;
import org.quantifield.formats.internal.ResultFiles;
import org.quantifield.metamodel.internal.Kernels;
import org.quantifield.simulation.internal.Executors;
import org.quantifield.simulation.internal.Simulators;
import picocli.CommandLine.Command;

/** The command {@code extensions}. */
@Command(
    name = "extensions",
    description = "Lists the installed simulators, executors, formats, kernels and rules.")
final class ExtensionsCommand extends Action {
  @Override
  Answer perform(Progress progress) {
    Json json = new Json();
    TextTable table = new TextTable();
    for (ExtensionPoint<?> point :
        List.<ExtensionPoint<?>>of(
            Simulators.POINT, Executors.POINT, ResultFiles.POINT, Kernels.POINT, Growth.RULES)) {
      List<Json> items = new ArrayList<>();
      table.row(point.name());
      for (Extension<?> extension : point.byId().values()) {
        String description = extension.attribute("description");
        items.add(
            new Json()
                .put("id", extension.id())
                .put("bundle", extension.contributor())
                .put("description", description));
        table.row("  " + extension.id(), description);
      }
      json.put(point.name(), items);
    }
    return new Answer(json, table.toString());
  }
}
