package org.quantifield.ui.internal.results;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.report.internal.results.Difference;
import org.quantifield.report.internal.results.FieldFiles;
import org.quantifield.report.internal.results.FieldName;
import org.quantifield.report.internal.results.Quantity;
import org.quantifield.report.internal.results.ResultField;
import org.quantifield.report.internal.results.Results;
import org.quantifield.report.internal.results.ScenarioSummary;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * Reads the fields of one results folder, each only when it is chosen. It never mixes those of two
 * runs. Not for the UI thread.
 */
final class FieldSource implements AutoCloseable {
  private static final int MAX_LISTED = 12;

  /** The open files of what is subtracted. */
  private record Subtrahend(
      Choice.Other other,
      Results results,
      boolean screening,
      FieldFiles files,
      Difference difference) {}

  private final StudyFiles study;
  private final Map<String, FieldFiles> statistics = new HashMap<>();
  private Optional<FieldFiles> sensitivities = Optional.empty();
  private Optional<Subtrahend> subtrahend = Optional.empty();
  private Optional<Results> results = Optional.empty();
  private Optional<Surface> surface = Optional.empty();

  FieldSource(StudyFiles study) {
    this.study = study;
  }

  /** Empty if there are no results. */
  synchronized Optional<Shown> resolve(Choice choice) {
    if (isSubtrahendOutdated()) {
      dropSubtrahend();
    }
    if (areOwnOutdated()) {
      close();
      statistics.clear();
      sensitivities = Optional.empty();
      results = Optional.empty();
      surface = Optional.empty();
    }
    if (results.isEmpty() && study.hasResults()) {
      results = Optional.of(Results.read(study.results()));
    }
    return results.map(read -> resolve(read, choice));
  }

  /** Whether a run, perhaps from the command line, has left other results than were read. */
  synchronized boolean isOutdated() {
    return areOwnOutdated() || isSubtrahendOutdated();
  }

  private boolean isSubtrahendOutdated() {
    return subtrahend.filter(own -> !own.results.isCurrent()).isPresent();
  }

  private boolean areOwnOutdated() {
    return results.map(read -> !read.isCurrent()).orElseGet(study::hasResults);
  }

  private Shown resolve(Results read, Choice choice) {
    ScenarioSummary scenario =
        named(read.summary().scenarios(), ScenarioSummary::name, choice.scenario());
    ScenarioSummary.OfOutput output = named(scenario.outputs(), own -> own.name(), choice.output());
    FieldFiles stored =
        statistics.computeIfAbsent(scenario.name(), name -> read.openStatistics(scenario));
    List<Quantity.Group> groups =
        EnumSet.allOf(Quantity.Group.class).stream()
            .filter(
                own ->
                    own == Quantity.Group.SENSITIVITY
                        ? read.summary().screening().isPresent()
                        : !stored.names(output.name(), own).isEmpty())
            .toList();
    Quantity.Group group = named(groups, Quantity.Group::title, choice.group());
    boolean screening = group == Quantity.Group.SENSITIVITY;
    if (screening && sensitivities.isEmpty()) {
      sensitivities = Optional.of(read.openScreening());
    }
    FieldFiles files = screening ? sensitivities.orElseThrow() : stored;
    List<FieldName> names = files.names(output.name(), group);
    FieldName name = named(names, FieldName::title, choice.field());
    ResultField field = files.read(name);
    boolean placed = field.field().location() != Location.GLOBAL;
    if (placed && surface.isEmpty()) {
      surface = files.mesh().map(Surface::of);
    }
    if (choice.minus().isEmpty()) {
      dropSubtrahend();
    }
    Optional<ResultField> difference =
        choice.minus().flatMap(other -> subtract(field, subtrahend(other, screening, files)));
    boolean listed = !placed && field.field().size() == 1 && difference.isEmpty();
    return new Shown(
        study,
        read.summary(),
        scenario,
        output,
        groups.stream().map(Quantity.Group::title).toList(),
        names.stream().map(FieldName::title).toList(),
        field.title(),
        difference.orElse(field),
        names.stream()
            .filter(own -> listed && own != name)
            .limit(MAX_LISTED)
            .map(files::read)
            .toList(),
        stored,
        surface.filter(own -> placed),
        choice.minus().isPresent() && difference.isEmpty()
            ? "The other result has no such field to subtract."
            : "");
  }

  private static Optional<ResultField> subtract(ResultField field, Subtrahend other) {
    return other
        .files
        .read(field.field().name())
        .flatMap(own -> other.difference.of(field, own.field()));
  }

  private Subtrahend subtrahend(Choice.Other other, boolean screening, FieldFiles own) {
    if (subtrahend.filter(old -> old.other.equals(other) && old.screening == screening).isEmpty()) {
      dropSubtrahend();
      Results theirs = Results.read(other.results());
      List<ScenarioSummary> scenarios = theirs.summary().scenarios();
      ScenarioSummary scenario = named(scenarios, ScenarioSummary::name, other.scenario());
      boolean unclear =
          !screening && scenarios.size() > 1 && !other.results().equals(study.results());
      FieldFiles files = screening ? theirs.openScreening() : theirs.openStatistics(scenario);
      try {
        Difference difference =
            new Difference(
                surface.map(Surface::mesh).or(own::mesh),
                files.mesh(),
                other.label() + (unclear ? ", scenario " + scenario.name() : ""));
        subtrahend = Optional.of(new Subtrahend(other, theirs, screening, files, difference));
      } finally {
        if (subtrahend.isEmpty()) {
          files.close();
        }
      }
    }
    return subtrahend.orElseThrow();
  }

  @Override
  public synchronized void close() {
    statistics.values().forEach(FieldFiles::close);
    sensitivities.ifPresent(FieldFiles::close);
    dropSubtrahend();
  }

  private void dropSubtrahend() {
    subtrahend.ifPresent(own -> own.files.close());
    subtrahend = Optional.empty();
  }

  private static <T> T named(List<T> all, Function<T, String> nameOf, String name) {
    if (all.isEmpty()) {
      throw new InputException(
          new Origin("The results", 0), "these fields are missing", Results.RUN_AGAIN);
    }
    return all.stream()
        .filter(own -> nameOf.apply(own).equals(name))
        .findFirst()
        .orElse(all.get(0));
  }
}
