package org.quantifield.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.ui.Selected;
import org.quantifield.ui.internal.model.Signal;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * What a viewer shows, with what else it could.
 *
 * @param titles of the fields in the chosen group
 * @param title that of the chosen one
 * @param time the one of a history that is shown; NaN for any other output
 * @param statistics the scenario's files, open until other results are shown
 * @param surface empty for an output without a mesh
 * @param remark why the field is not the difference that was asked for; else empty
 */
public record Shown(
    StudyFiles study,
    Summary summary,
    ScenarioSummary scenario,
    OutputSummary output,
    List<String> groups,
    List<String> titles,
    String title,
    double time,
    ResultField field,
    FieldFiles statistics,
    Optional<Surface> surface,
    String remark) {
  /** The viewer of the current study shows something else, or nothing. */
  public static final Signal<Optional<Shown>> CHANGED = new Signal<>();

  /** Whether a point picked in the other is a point of this. */
  public boolean hasPlacesOf(Shown other) {
    return summary == other.summary && output.name().equals(other.output.name());
  }

  /** A field's title, with the time if the field is the map of one. */
  public static String titleAt(String title, boolean series, double time) {
    return series ? title + " at time " + Timeline.text(time) : title;
  }

  /** What people call the output, with its unit. */
  public String heading() {
    return summary.label(output.name()).heading(output.name());
  }

  /** Whether the field is that of this scenario less that of another. */
  public boolean isDifference() {
    return !title.equals(field.title());
  }

  /** The limits on the output itself. */
  public List<LimitSummary.Condition> limits() {
    return scenario.limits().stream()
        .map(LimitSummary::condition)
        .filter(limit -> limit.of().equals(output.name()))
        .toList();
  }

  /** As other plug-ins see it. */
  public Selected.Field selected() {
    return new Selected.Field(
        study.selected(), scenario.name(), output.name(), field.name().name(), time);
  }
}
