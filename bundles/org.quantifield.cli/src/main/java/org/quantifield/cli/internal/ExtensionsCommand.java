package org.quantifield.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Extension;
import org.quantifield.core.internal.ExtensionPoint;
import org.quantifield.core.internal.Json;
import org.quantifield.study.internal.Plugins;
import picocli.CommandLine.Command;

/** The command {@code extensions}. */
@Command(
    name = "extensions",
    description = "Lists the installed simulators, executors, formats, kernels and rules.",
    footer = {"  quantifield extensions --json"})
final class ExtensionsCommand extends Action {
  @Override
  Answer perform(Progress progress) {
    Json json = new Json();
    TextTable table = new TextTable();
    for (ExtensionPoint<?> point : Plugins.POINTS) {
      List<Json> items = new ArrayList<>();
      table.row(point.name());
      for (Extension<?> extension : point.byId().values()) {
        String description = extension.attribute("description");
        items.add(
            new Json()
                .put("id", extension.id())
                .put("bundle", extension.contributor())
                .put("description", description)
                .put("settings", extension.settings()));
        String origin = extension.isBuiltIn() ? "" : " (from " + extension.contributor() + ")";
        table.row("  " + extension.id(), description + origin);
      }
      json.put(point.name(), items);
    }
    List<String> unloadable = Plugins.unloadable();
    unloadable.forEach(progress::warn);
    List<String> problems = Stream.concat(Plugins.leftOut().stream(), unloadable.stream()).toList();
    if (!problems.isEmpty()) {
      json.put("problems", problems);
    }
    return new Answer(json, table.toString());
  }
}
