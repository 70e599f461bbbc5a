package org.quantifield.cli.internal;

import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Names;
import org.quantifield.results.internal.json.SummaryJson;
import org.quantifield.study.internal.commands.StudyCommands;
import org.quantifield.study.internal.fit.Plan;
import org.quantifield.study.internal.input.Study;
import org.quantifield.study.internal.runs.RunSet;
import picocli.CommandLine.Command;

/** The command {@code check}. */
@Command(
    name = "check",
    description = "Validates a study, and counts the simulations to be made.",
    footer = {"  quantifield check plate.study.yaml"})
final class CheckCommand extends StudyAction {
  @Override
  Answer perform(Study study, RunSet runs) {
    Plan plan = StudyCommands.check(runs);

    Json solves = new Json().put("planned", plan.solves()).put("exact", plan.exact());
    plan.coarse()
        .ifPresent(
            coarse ->
                solves
                    .put(
                        "coarse",
                        new Json()
                            .put("planned", coarse.solves())
                            .put("costOfRun", coarse.costOfRun()))
                    .put("cost", plan.cost()));
    return new Answer(
        new Json()
            .put("parameters", study.names())
            .put("solves", solves)
            .put("method", study.method().common().name())
            .put("design", plan.design())
            .putAll(SummaryJson.findings(runs.findings())),
        new TextTable()
            .row("Study", study.title())
            .row("Parameters", study.names().size() + ": " + Names.list(study.names()))
            .row("Method", study.method().common().name() + ": " + plan.design())
            .row("Simulations", plan.count() + " to start")
            .toString());
  }
}
