package org.quantifield.report.internal.section;

import java.util.List;
import java.util.Optional;
import org.quantifield.report.internal.page.Figure;
import org.quantifield.report.internal.page.Page;
import org.quantifield.results.internal.LimitSummary;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.Spot;
import org.quantifield.results.internal.conclusion.Conclusion;
import org.quantifield.results.internal.conclusion.Statement;

/** The first screen: the verdict of the first scenario in sentences, beside one large picture. */
public final class Opening {
  // The answers have room for so many letters, of which each box takes up so many more. With the
  // statement of trust, that fits a window of 1280 by 800 pixels.
  private static final int ROOM = 980;
  private static final int BOX = 90;

  private final Page page;
  private final Maps maps;
  private final ScenarioSummary first;
  private final Conclusion conclusion;
  private final Optional<Figure> picture;

  /** Chooses the picture. */
  public Opening(Page page, Maps maps) {
    this.page = page;
    this.maps = maps;
    first = maps.summary().scenarios().get(0);
    conclusion = Conclusion.of(maps.summary(), first);
    picture = conclusion.focus().flatMap(this::onMesh).or(this::chart);
  }

  /** That of the picture; empty if there is none. */
  public String caption() {
    return picture.map(Figure::caption).orElse("");
  }

  /** Writes it. */
  public void write() {
    page.beside(this::statements, picture);
  }

  private void statements() {
    List<Statement> answers = conclusion.answers();
    Optional<Statement> others = Conclusion.ofOtherScenarios(maps.summary());
    int room = ROOM - others.map(Opening::size).orElse(0);
    boolean full = answers.stream().mapToInt(Opening::size).sum() <= room;
    Statement leading = answers.get(0);
    page.statement(others.isPresent() ? leading.in(first.name()) : leading);
    room -= size(leading);
    int shown = 1;
    for (; shown < answers.size(); shown++) {
      Statement answer = full ? answers.get(shown) : answers.get(shown).brief();
      room -= size(answer);
      if (room < 0) {
        break;
      }
      page.statement(answer);
    }
    if (shown < answers.size()) {
      page.statement(conclusion.rest(shown));
    }
    others.ifPresent(page::statement);
    page.statement(conclusion.trust());
  }

  private static int size(Statement statement) {
    return BOX + statement.headline().length() + statement.text().length();
  }

  private Optional<Figure> onMesh(Statement.Focus focus) {
    OutputFigures output = maps.output(first, focus.output());
    return output
        .abscissa()
        .map(line -> output.profile(line, Optional.of(focus.spot()), Figure.Size.LARGE))
        .or(() -> largeMap(output));
  }

  private static Optional<Figure> largeMap(OutputFigures output) {
    return output.spotMap(output.leadingMap(), Figure.Size.LARGE);
  }

  /** For a verdict that lies at no place of the mesh. */
  private Optional<Figure> chart() {
    Densities densities = new Densities(maps);
    for (LimitSummary limit : Conclusion.worstFirst(first)) {
      OutputFigures output = maps.output(first, limit.condition().of());
      Optional<Figure> figure =
          along(output, limit.worst()).or(() -> densities.of(limit, Figure.Size.LARGE));
      if (figure.isPresent()) {
        return figure;
      }
    }
    return Conclusion.fieldsFirst(first).stream()
        .map(output -> maps.output(first, output.name()))
        .flatMap(
            output ->
                largeMap(output)
                    .or(() -> along(output, output.leadingSpot()))
                    .or(() -> densities.of(output, Figure.Size.LARGE))
                    .stream())
        .findFirst();
  }

  private static Optional<Figure> along(OutputFigures output, Spot spot) {
    return output
        .overTime(spot, Figure.Size.LARGE)
        .or(
            () ->
                output
                    .abscissa()
                    .map(across -> output.profile(across, Optional.of(spot), Figure.Size.LARGE)));
  }
}
