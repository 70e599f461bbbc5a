package org.quantifield.study.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Locator;
import org.quantifield.mesh.internal.Probe;
import org.quantifield.results.internal.Summary;
import org.quantifield.simulation.internal.KnownStructure;
import org.quantifield.simulation.internal.Output;
import org.quantifield.study.internal.input.LimitDefinition;
import org.quantifield.study.internal.input.ProbePoint;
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
    Setting listed = study.settings().get("simulator").get("outputs");
    List<String> outputs =
        study.simulator() instanceof KnownStructure known
            ? known.outputNames()
            : listed.isMap() ? List.copyOf(listed.asMap().keySet()) : List.of();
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
                    quantity(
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
                new Regions(geometry).entries(of, region),
                new Regions(geometry).name(region)));
      } else if (region.isPresent()) {
        throw region.error(
            all.get(index) + " is a quantity, which is one number",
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
                quantity.entries(),
                new Regions(geometry).name(inherited)));
      }
    }
    return new Targets(
        Stream.concat(simulated.stream(), quantities.stream().map(Quantity::output)).toList(),
        quantities,
        limits,
        labels(study.questions(), all));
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
      // Every quantity but an integral has the unit of its output.
      String of = Names.find(quantity.setting().get("of").asText(names.get(0)), names).orElse("");
      Summary.Label given = labels.getOrDefault(quantity.name(), Summary.Label.NONE);
      String unit = labels.getOrDefault(of, Summary.Label.NONE).unit();
      if (quantity.kind() != QuantityDefinition.Kind.INTEGRAL
          && given.unit().isEmpty()
          && !unit.isEmpty()) {
        labels.put(quantity.name(), new Summary.Label(given.title(), unit));
      }
    }
    return labels;
  }

  private static Quantity quantity(QuantityDefinition definition, Output of, Geometry geometry) {
    Regions regions = new Regions(geometry);
    Setting region = definition.setting().get("region");
    int[] inside = regions.entries(of, region);
    Output output = new Output(definition.name(), Location.GLOBAL, 1);
    if (definition.kind() == QuantityDefinition.Kind.MAX
        || definition.kind() == QuantityDefinition.Kind.MIN) {
      return new Quantity(output, of, definition.kind(), inside, new double[0]);
    }
    double[] weights =
        definition
            .at()
            .map(point -> interpolation(point, of, geometry))
            .orElseGet(() -> regions.integrationWeights(of, region));
    if (Arrays.stream(weights).sum() == 0) {
      if (definition.kind() == QuantityDefinition.Kind.INTEGRAL) {
        throw definition
            .setting()
            .get("space")
            .error(
                of.name() + " has no cells to integrate over here",
                "Use mean, which then counts all its values alike.");
      }
      Arrays.stream(inside).forEach(entry -> weights[entry] = 1);
    }
    double scale =
        definition.kind() == QuantityDefinition.Kind.MEAN ? 1 / Arrays.stream(weights).sum() : 1;
    int[] entries =
        IntStream.range(0, weights.length).filter(entry -> weights[entry] != 0).toArray();
    return new Quantity(
        output,
        of,
        definition.kind(),
        entries,
        Arrays.stream(entries).mapToDouble(entry -> scale * weights[entry]).toArray());
  }

  private static double[] interpolation(ProbePoint point, Output of, Geometry geometry) {
    if (of.location() == Location.GLOBAL) {
      throw point
          .setting()
          .error(of.name() + " does not lie on the mesh", "Use space in place of at.");
    }
    Mesh mesh = geometry.layout().mesh().orElseThrow();
    Probe found = point.locate(mesh, new Locator(mesh));
    Probe probe =
        (of.location() == Location.NODE
                ? geometry.restricted(of, found)
                : Optional.of(new Probe(found.cell(), new int[] {found.cell()}, new double[] {1}))
                    .filter(cell -> geometry.mask(of).isDefined(cell.cell())))
            .orElseThrow(
                () ->
                    point
                        .setting()
                        .error(
                            "the solver writes no value of " + of.name() + " here",
                            "Move the point, or have the solver write the field there."));
    double[] weights = new double[of.size()];
    IntStream.range(0, probe.nodes().length)
        .forEach(k -> weights[probe.nodes()[k]] += probe.weights()[k]);
    return weights;
  }

  /** The quantity that an output is; empty for an output of the simulator. */
  public Optional<Quantity> quantity(Output output) {
    return quantities.stream().filter(quantity -> quantity.output().equals(output)).findFirst();
  }
}
