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
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.report.internal.fields.FieldDifference;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.results.internal.json.SummaryJson;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * Reads the fields of one results folder, each only when it is chosen. It never mixes those of two
 * runs. Not for the UI thread.
 */
final class FieldSource implements AutoCloseable {

  /** The open files of what is subtracted. */
  private record Subtrahend(
      Choice.Other other,
      StoredResults results,
      boolean screening,
      FieldFiles files,
      FieldDifference difference) {}

  private final StudyFiles study;
  private final Map<String, FieldFiles> statistics = new HashMap<>();
  private Optional<FieldFiles> sensitivities = Optional.empty();
  private Optional<Subtrahend> subtrahend = Optional.empty();
  private Optional<StoredResults> results = Optional.empty();
  private Optional<Surface> surface = Optional.empty();

  FieldSource(StudyFiles study) {
    this.study = study;
  }

  /** Empty if there are no results. */
  synchronized Optional<Shown> resolve(Choice choice) {
    if (isSubtrahendOutdated()) {
      dropSubtrahend();
    }
    if (areResultsOutdated()) {
      close();
      statistics.clear();
      sensitivities = Optional.empty();
      results = Optional.empty();
      surface = Optional.empty();
    }
    if (results.isEmpty() && study.hasResults()) {
      results = Optional.of(StoredResults.read(study.results()));
    }
    return results.map(read -> resolve(read, choice));
  }

  /** Whether a run, perhaps from the command line, has left other results than were read. */
  synchronized boolean isOutdated() {
    return areResultsOutdated() || isSubtrahendOutdated();
  }

  private boolean isSubtrahendOutdated() {
    return subtrahend.filter(other -> !other.results.isCurrent()).isPresent();
  }

  private boolean areResultsOutdated() {
    return results.map(read -> !read.isCurrent()).orElseGet(study::hasResults);
  }

  private Shown resolve(StoredResults read, Choice choice) {
    ScenarioSummary scenario =
        named(read.summary().scenarios(), ScenarioSummary::name, choice.scenario());
    FirstChoice first = new FirstChoice(read.summary(), scenario);
    OutputSummary output =
        named(
            scenario.outputs(),
            known -> known.name(),
            choice.output().isEmpty() ? first.output() : choice.output());
    FieldFiles stored =
        statistics.computeIfAbsent(scenario.name(), name -> read.openStatistics(scenario));
    List<Statistic.Group> groups =
        EnumSet.allOf(Statistic.Group.class).stream()
            .filter(
                heading ->
                    heading == Statistic.Group.SENSITIVITY
                        ? read.summary().screening().isPresent()
                        : !stored.names(output.name(), heading).isEmpty())
            .toList();
    Statistic.Group group = named(groups, Statistic.Group::title, choice.group());
    boolean screening = group == Statistic.Group.SENSITIVITY;
    if (screening && sensitivities.isEmpty()) {
      sensitivities = Optional.of(read.openScreening());
    }
    FieldFiles files = screening ? sensitivities.orElseThrow() : stored;
    List<FieldName> names = files.names(output.name(), group);
    FieldName name =
        named(
            names,
            FieldName::title,
            choice.field().isEmpty() ? first.field(output, names) : choice.field());
    double asked = Double.isNaN(choice.time()) ? first.time(output) : choice.time();
    double time =
        output.isHistory() ? output.times().get(output.times().nearest(asked)) : Double.NaN;
    ResultField field = ResultField.read(files, name, time);
    boolean placed = field.field().location() != Location.GLOBAL;
    if (placed && surface.isEmpty()) {
      surface = files.mesh().map(Surface::of);
    }
    if (choice.minus().isEmpty()) {
      dropSubtrahend();
    }
    Optional<ResultField> difference =
        choice
            .minus()
            .flatMap(other -> subtract(field, output, time, subtrahend(other, screening, files)));

    return new Shown(
        study,
        read.summary(),
        scenario,
        output,
        groups.stream().map(Statistic.Group::title).toList(),
        names.stream().map(FieldName::title).toList(),
        field.title(),
        time,
        difference.orElse(field),
        stored,
        surface.filter(drawn -> placed),
        choice.minus().isPresent() && difference.isEmpty()
            ? "The other result has no such field to subtract."
            : "");
  }

  private static Optional<ResultField> subtract(
      ResultField field, OutputSummary shown, double time, Subtrahend other) {
    return other
        .files
        .find(field.field().name())
        .filter(name -> other.screening || hasTimes(other.results.summary(), shown, time))
        .map(name -> ResultField.read(other.files, name, time))
        .flatMap(theirs -> other.difference.of(field, theirs.field()));
  }

  /**
   * Whether other results have an output at the time that is shown, or at all that a curve shows.
   */
  private static boolean hasTimes(Summary other, OutputSummary shown, double time) {
    return other.scenarios().get(0).outputs().stream()
        .filter(output -> output.name().equals(shown.name()))
        .allMatch(
            output ->
                shown.isSeries() && output.isSeries()
                    ? Timeline.same(output.times().get(output.times().nearest(time)), time)
                    : output.times().equals(shown.times()));
  }

  private Subtrahend subtrahend(Choice.Other other, boolean screening, FieldFiles shown) {
    if (subtrahend.filter(old -> old.other.equals(other) && old.screening == screening).isEmpty()) {
      dropSubtrahend();
      StoredResults theirs = StoredResults.read(other.results());
      List<ScenarioSummary> scenarios = theirs.summary().scenarios();
      ScenarioSummary scenario = named(scenarios, ScenarioSummary::name, other.scenario());
      boolean unclear =
          !screening && scenarios.size() > 1 && !other.results().equals(study.results());
      FieldFiles files = screening ? theirs.openScreening() : theirs.openStatistics(scenario);
      try {
        FieldDifference difference =
            new FieldDifference(
                surface.map(Surface::mesh).or(shown::mesh),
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
    subtrahend.ifPresent(other -> other.files.close());
    subtrahend = Optional.empty();
  }

  private static <T> T named(List<T> all, Function<T, String> nameOf, String name) {
    if (all.isEmpty()) {
      throw new InputException(
          new Origin("The results", 0), "these fields are missing", SummaryJson.RUN_AGAIN);
    }
    return all.stream()
        .filter(item -> nameOf.apply(item).equals(name))
        .findFirst()
        .orElse(all.get(0));
  }
}
