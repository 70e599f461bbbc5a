package org.quantifield.study.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.results.internal.Summary;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.LimitDefinition;
import org.quantifield.study.internal.input.QuantityDefinition;
import org.quantifield.study.internal.input.Questions;
import org.quantifield.study.internal.input.Study;

/**
 * The quantities and limits of a study, with the outputs and regions that they name looked up.
 *
 * @param outputs those of the simulator, and then the quantities
 * @param labels of the outputs and quantities that have any
 */
public record Targets(
    List<Output> outputs,
    List<Quantity> quantities,
    List<Limit> limits,
    Map<String, Summary.Label> labels) {
  /** Refuses what can be seen to be wrong before anything is simulated. */
  static void checkEarly(Study study) {
    Questions questions = study.questions();
    Optional<Mesh> mesh = study.simulator().mesh();
    List<String> outputs = Study.outputNames(study.settings().get("simulator"), study.simulator());
    if (!outputs.isEmpty()) {
      List<String> all = withQuantities(outputs, questions);
      questions.quantities().forEach(quantity -> find(quantity.setting(), outputs, outputs));
      questions.limits().forEach(limit -> find(limit.setting(), all, outputs));
      labels(questions, all);
    }
    if (mesh.isPresent()) {
      questions
          .quantities()
          .forEach(quantity -> Regions.name(quantity.setting().get("region"), study, mesh));
      questions
          .quantities()
          .forEach(
              quantity ->
                  quantity
                      .at()
                      .ifPresent(point -> point.locate(mesh.get(), new Locator(mesh.get()))));
      questions.limits().forEach(limit -> Regions.name(limit.setting().get("region"), study, mesh));
    }
  }

  static Targets of(Study study, Geometry geometry) {
    List<Output> simulated = geometry.layout().outputs();
    List<String> names = simulated.stream().map(Output::name).toList();
    List<String> all = withQuantities(names, study.questions());
    List<Quantity> quantities =
        study.questions().quantities().stream()
            .map(
                definition ->
                    Quantities.of(
                        definition,
                        simulated.get(find(definition.setting(), names, names)),
                        geometry))
            .toList();
    List<Limit> limits = new ArrayList<>();
    for (LimitDefinition definition : study.questions().limits()) {
      int index = find(definition.setting(), all, names);
      Setting region = definition.setting().get("region");
      if (index < names.size()) {
        Output of = simulated.get(index);
        limits.add(
            new Limit(
                definition,
                Optional.empty(),
                of,
                new Regions(geometry).entries(of.at(Timeline.NONE), region),
                new Regions(geometry).name(region)));
      } else if (region.isPresent() && !quantities.get(index - names.size()).space().keeps()) {
        throw region.error(
            all.get(index) + " is a quantity, which has no map",
            "Give the region to the quantity, or set the limit on its output.");
      } else {
        Quantity quantity = quantities.get(index - names.size());
        Setting inherited =
            study.questions().quantities().get(index - names.size()).setting().get("region");
        limits.add(
            new Limit(
                definition,
                Optional.of(quantity),
                quantity.of(),
                entries(quantity, region, geometry),
                new Regions(geometry).name(region.isPresent() ? region : inherited)));
      }
    }
    return new Targets(
        Stream.concat(simulated.stream(), quantities.stream().map(Quantity::output)).toList(),
        quantities,
        limits,
        labels(study.questions(), all));
  }

  /** The entries of a quantity that count for a limit. */
  private static int[] entries(Quantity quantity, Setting region, Geometry geometry) {
    if (!quantity.space().keeps()) {
      return new int[1];
    }
    int[] inside =
        Arrays.stream(new Regions(geometry).entries(quantity.of().at(Timeline.NONE), region))
            .filter(entry -> Arrays.binarySearch(quantity.entries(), entry) >= 0)
            .toArray();
    if (inside.length == 0) {
      throw region.error(
          quantity.name() + " has no value in this region",
          "Choose another, or remove the quantity's own.");
    }
    return inside;
  }

  private static List<String> withQuantities(List<String> outputs, Questions questions) {
    List<String> all = new ArrayList<>(outputs);
    for (QuantityDefinition quantity : questions.quantities()) {
      if (all.contains(quantity.name())) {
        throw quantity
            .setting()
            .error("the simulator has an output of this name", "Give the quantity another.");
      }
      all.add(quantity.name());
    }
    return all;
  }

  /**
   * The position of the name in the key {@code of}, which a simulator with one output does not
   * need.
   */
  private static int find(Setting definition, List<String> names, List<String> simulated) {
    Setting of = definition.get("of");
    if (!of.isPresent() && simulated.size() > 1) {
      throw definition.error(
          "this does not say which output it is about",
          "Add the key of, with one of: " + Names.list(names) + ".");
    }
    return of.isPresent() ? index(of.asText(), of, names) : 0;
  }

  private static int index(String name, Setting place, List<String> names) {
    return names.indexOf(
        Names.find(name, names)
            .orElseThrow(
                () ->
                    place.error(
                        "there is no output " + Names.quote(name), Names.suggest(name, names))));
  }

  private static Map<String, Summary.Label> labels(Questions questions, List<String> names) {
    Map<String, Summary.Label> labels = new LinkedHashMap<>();
    questions
        .labels()
        .forEach(
            (name, label) ->
                labels.put(
                    names.get(index(name, label, names)),
                    new Summary.Label(
                        label.get("title").asText(""), label.get("unit").asText(""))));
    for (QuantityDefinition quantity : questions.quantities()) {
      questions
          .label(quantity.name(), names)
          .map(label -> label.get("transform"))
          .filter(Setting::isPresent)
          .ifPresent(
              transform -> {
                throw transform.error(
                    "a quantity is taken from its output, and is not fitted itself",
                    "Give the transform to that output.");
              });
      // Every quantity but an integral or a time has the unit of its output.
      String of = Names.find(quantity.setting().get("of").asText(names.get(0)), names).orElse("");
      Summary.Label given = labels.getOrDefault(quantity.name(), Summary.Label.NONE);
      String unit = labels.getOrDefault(of, Summary.Label.NONE).unit();
      boolean inherits =
          quantity.kind() != QuantityDefinition.Kind.INTEGRAL
              && !quantity.time().asText("").matches("(?i)integral|time-of-.*")
              && given.unit().isEmpty();
      labels.put(
          quantity.name(), new Summary.Label(given.title(), inherits ? unit : given.unit(), of));
    }
    return labels;
  }

  /** The quantity that an output is; empty for an output of the simulator. */
  public Optional<Quantity> quantity(Output output) {
    return quantities.stream()
        .filter(quantity -> quantity.name().equals(output.name()))
        .findFirst();
  }
}
