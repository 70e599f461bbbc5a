package org.quantifield.report.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantifield.core.internal.Names;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.chart.Abscissa;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.report.internal.page.Page;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.ScreeningSummary;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.conclusion.Phrases;
import org.quantifield.results.internal.folder.FieldFiles;

/** The effect of each parameter, and where the leading ones have it. */
public record ScreeningSection(Page page, Maps maps, ScreeningSummary screening) {
  // The sensitivity maps of so many leading parameters are shown.
  private static final int MAX_MAPS = 2;

  /** Writes it. */
  public void write() {
    page.folded("Screening", "The slope and the curvature in each parameter", this::content);
  }

  private void content() {
    ScreeningSummary.Measures overall = screening.overall();
    List<ScreeningSummary.Effect> effects = overall.largestFirst();
    page.text(
        "S measures the slope of the result in a parameter and S2 its curvature, "
            + (screening.onStar()
                ? "from runs that vary one at a time. "
                : "by regression on the runs. ")
            + (screening.kept().size() == effects.size()
                ? "All parameters were kept."
                : "Kept: " + Names.list(screening.kept()) + ".")
            + (Double.isNaN(overall.linearity())
                ? ""
                : " The full Hessian gives alphaMax = %s and D = %s."
                    .formatted(Page.number(overall.alphaMax()), Page.number(overall.linearity()))));
    List<Figure> figures =
        new ArrayList<>(List.of(Figure.of("Effect of each parameter", Charts.screening(effects))));
    screening
        .byOutput()
        .forEach(
            (name, measures) ->
                figures.add(
                    Figure.of(
                        "Effect on " + maps.summary().label(name).titleOr(name),
                        Charts.screening(measures.largestFirst()))));
    if (maps.gallery().isEmpty() || !page.hasRoom()) {
      page.figures(figures);
      return;
    }
    List<String> leading =
        effects.stream().limit(MAX_MAPS).map(ScreeningSummary.Effect::parameter).toList();
    try (FieldFiles files = maps.results().openScreening()) {
      for (OutputFigures output : maps.outputs(maps.summary().scenarios().get(0))) {
        files.names(output.output().name(), Statistic.Kind.SLOPE).stream()
            .filter(
                name ->
                    output.output().location() != Location.GLOBAL
                        && leading.contains(name.statistic().argument()))
            .forEach(name -> figures.add(sensitivity(output, files, name)));
      }
      page.figures(figures);
    }
  }

  private static Figure sensitivity(OutputFigures output, FieldFiles files, FieldName name) {
    String caption =
        output.title()
            + ": "
            + Phrases.lowered(name.title())
            + (output.output().isSeries() ? ", at the time when it is largest" : "");
    Optional<Abscissa> line = output.abscissa();
    if (line.isPresent()) {
      return Figure.of(
          caption,
          Charts.series(output.title(), List.of(ResultField.read(files, name)), line.get()));
    }
    Gallery.View view = output.view(Figure.Size.SMALL).orElseThrow();
    return new Figure(
        caption + view.remark(),
        () -> {
          ResultField field = ResultField.read(files, name, 0);
          return view.raster().svg(field.field(), field.scale(), List.of());
        });
  }
}
