package org.quantifield.cli.internal;

import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.study.internal.Pipeline;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.result.Plan;
import picocli.CommandLine.Command;

/** The command {@code check}. */
@Command(
    name = "check",
    description = "Validates a study, and counts the simulations to be made.",
    footer = {"  quantifield check plate.study.yaml"})
final class CheckCommand extends StudyAction {
  @Override
  Answer perform(Study study, Pipeline pipeline) {
    Plan plan = pipeline.check();
    String bound = plan.exact() ? "" : study.method().budget(1).isPresent() ? "at most " : "about ";
    return new Answer(
        new Json()
            .put("parameters", study.names())
            .put("solves", new Json().put("planned", plan.solves()).put("exact", plan.exact()))
            .put("method", study.method().common().name())
            .put("design", plan.design())
            .put("warnings", pipeline.warnings()),
        new TextTable()
            .row("Study", study.title())
            .row("Parameters", study.names().size() + ": " + Names.list(study.names()))
            .row("Method", study.method().common().name() + ": " + plan.design())
            .row("Simulations", bound + Numbers.count(plan.solves()) + " to start")
            .toString());
  }
}
