package org.quantifield.ui.internal.results;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.report.internal.results.FieldSet;
import org.quantifield.report.internal.results.Quantity;
import org.quantifield.report.internal.results.ResultField;
import org.quantifield.report.internal.results.Results;
import org.quantifield.report.internal.results.ScenarioSummary;
import org.quantifield.ui.internal.model.StudyFiles;

/** Reads the fields of one results folder, and keeps the latest. For one worker. */
final class FieldSource {
  private final StudyFiles study;
  private final Map<String, FieldSet> sets = new HashMap<>();
  private Optional<Results> results = Optional.empty();
  private Optional<Surface> surface = Optional.empty();

  FieldSource(StudyFiles study) {
    this.study = study;
  }

  /** Empty if there are no results. */
  Optional<Shown> resolve(Choice choice) {
    if (results.isEmpty() && !Results.existIn(study.results())) {
      return Optional.empty();
    }
    Results read = results.orElseGet(() -> Results.read(study.results()));
    results = Optional.of(read);
    ScenarioSummary scenario =
        named(read.summary().scenarios(), ScenarioSummary::name, choice.scenario());
    ScenarioSummary.OfOutput output = named(scenario.outputs(), own -> own.name(), choice.output());
    Set<String> used = new HashSet<>();
    FieldSet statistics = cached(used, scenario.name(), () -> read.statistics(scenario));
    List<Quantity.Group> groups =
        EnumSet.allOf(Quantity.Group.class).stream()
            .filter(
                own ->
                    !fields(statistics, output, own).isEmpty()
                        || own == Quantity.Group.SENSITIVITY
                            && read.summary().screening().isPresent())
            .toList();
    Quantity.Group group = named(groups, Quantity.Group::title, choice.group());
    boolean screening = group == Quantity.Group.SENSITIVITY;
    FieldSet set = screening ? cached(used, "", read::screening) : statistics;
    List<ResultField> siblings = fields(set, output, group);
    ResultField field = named(siblings, ResultField::title, choice.field());
    Optional<ResultField> difference =
        choice
            .minus()
            .flatMap(
                other ->
                    set.difference(
                        field,
                        cached(used, other + " " + screening, () -> read(other, screening))));
    sets.keySet().retainAll(used);
    boolean placed = field.field().location() != Location.GLOBAL;
    if (placed && surface.isEmpty()) {
      surface = set.mesh().map(Surface::of);
    }
    return Optional.of(
        new Shown(
            study,
            read.summary(),
            scenario,
            output,
            groups.stream().map(Quantity.Group::title).toList(),
            fields(statistics, output, Quantity.Group.STATISTICS),
            siblings,
            field.title(),
            difference.orElse(field),
            surface.filter(own -> placed),
            choice.minus().isPresent() && difference.isEmpty()
                ? "The other result has no such field to subtract."
                : ""));
  }

  private static FieldSet read(Choice.Other other, boolean screening) {
    Results theirs = Results.read(other.results());
    return screening
        ? theirs.screening()
        : theirs.statistics(
            named(theirs.summary().scenarios(), ScenarioSummary::name, other.scenario()));
  }

  private FieldSet cached(Set<String> used, String key, Supplier<FieldSet> reader) {
    used.add(key);
    return sets.computeIfAbsent(key, own -> reader.get());
  }

  private static List<ResultField> fields(
      FieldSet set, ScenarioSummary.OfOutput output, Quantity.Group group) {
    return set.fields().stream()
        .filter(own -> own.output().equals(output.name()) && own.quantity().group() == group)
        .toList();
  }

  private static <T> T named(List<T> all, Function<T, String> nameOf, String name) {
    if (all.isEmpty()) {
      throw new InputException(
          new Origin("The results", 0),
          "these fields are missing",
          "Run the study again; its stored simulations are reused.");
    }
    return all.stream()
        .filter(own -> nameOf.apply(own).equals(name))
        .findFirst()
        .orElse(all.get(0));
  }
}
