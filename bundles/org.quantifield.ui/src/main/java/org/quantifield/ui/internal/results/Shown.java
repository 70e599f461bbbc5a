package org.quantifield.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.Mesh;
import org.quantifield.mesh.internal.Timeline;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.results.internal.OutputSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Summary;
import org.quantifield.results.internal.folder.FieldFiles;
import org.quantifield.ui.internal.model.Signal;
import org.quantifield.ui.internal.model.StudyFiles;

/**
 * What a viewer shows, with what else it could.
 *
 * @param titles of the fields in the chosen group
 * @param title that of the chosen one
 * @param time the one of a history that is shown; NaN for any other output
 * @param siblings the others, if they are single numbers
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
    List<ResultField> siblings,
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

  /** Coordinates for people. */
  static String spell(double[] point) {
    return Arrays.stream(point)
        .mapToObj(coordinate -> Numbers.rounded(coordinate, 4))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Where a pick's statistics hold: at its node, or anywhere in its cell. */
  double[] placeOf(Frame.Pick pick) {
    Mesh mesh = surface.orElseThrow().mesh();
    return output.location() == Location.NODE
        ? IntStream.range(0, 3).mapToDouble(axis -> mesh.coordinate(pick.node(), axis)).toArray()
        : pick.point();
  }
}
