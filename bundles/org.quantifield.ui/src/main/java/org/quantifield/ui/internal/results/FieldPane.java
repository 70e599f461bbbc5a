package org.quantifield.ui.internal.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.quantifield.core.internal.Numbers;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.report.internal.chart.Charts;
import org.quantifield.report.internal.chart.TimeCharts;
import org.quantifield.report.internal.fields.Marks;
import org.quantifield.report.internal.fields.ResultField;
import org.quantifield.report.internal.render.ColorScale;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.report.internal.render.Scene;
import org.quantifield.report.internal.render.Surface;
import org.quantifield.report.internal.render.Viewpoint;
import org.quantifield.results.internal.Extremes;
import org.quantifield.results.internal.Place;
import org.quantifield.results.internal.Statistic;
import org.quantifield.results.internal.conclusion.Statement;
import org.quantifield.ui.internal.parts.FileChoosers;
import org.quantifield.ui.internal.parts.PictureCanvas;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.viewer.ColourControls;
import org.quantifield.ui.internal.viewer.Cut;
import org.quantifield.ui.internal.viewer.CutControls;
import org.quantifield.ui.internal.viewer.FieldCanvas;
import org.quantifield.ui.internal.viewer.RegionControls;

/** The picture of a field with its toolbar, and the controls of how it looks. */
final class FieldPane {
  /** The mesh without its hidden cells. */
  private record Visible(Surface whole, BitSet hidden, Surface surface) {}

  private final Composite controls;
  private final ColourControls colours;
  private final CutControls cut;
  private final RegionControls regions;
  private final Button edges;
  private final List<ToolItem> meshTools = new ArrayList<>();
  private final FieldCanvas canvas;
  private final Composite main;
  private final Label status;
  private final Worker hider;
  private final Worker turner;
  private final Worker charter;
  private final Consumer<Picked> picked;
  private Optional<Shown> shown = Optional.empty();
  private Optional<Supposed> supposed = Optional.empty();
  private Optional<Visible> visible = Optional.empty();
  private Optional<Picked> pick = Optional.empty();
  private Optional<Statement.Focus> focus = Optional.empty();
  private Extremes range = new Extremes(Double.NaN, Double.NaN);
  private boolean turning;

  /**
   * @param side takes the controls, and {@code parent} the picture
   */
  FieldPane(Composite side, Composite parent, Consumer<Picked> picked) {
    this.picked = picked;
    controls = Widgets.wide(Widgets.panel(side, 2, 0), 2);
    colours = new ColourControls(controls, this::draw);
    Composite switches = Widgets.wide(Widgets.panel(controls, 2, 0), 2);
    edges = Widgets.check(switches, "Edges", "Draw the edges of the cells", this::draw);
    regions = new RegionControls(switches, controls, this::hide);
    cut = new CutControls(controls, this::draw, this::isSeenFromBelow, this::say);
    Composite both = Widgets.fill(Widgets.panel(parent, 2, 0));
    ToolBar tools = Widgets.id(new ToolBar(both, SWT.FLAT | SWT.VERTICAL), "tools");
    tools.setLayoutData(new GridData(SWT.BEGINNING, SWT.BEGINNING, false, false));
    main = Widgets.fill(Widgets.panel(both, 1, 2));
    canvas = new FieldCanvas(main, this::clicked, this::hovered);
    status = Widgets.id(Widgets.wide(Widgets.label(main, ""), 1), "status");
    status.setForeground(Widgets.MUTED);
    meshTools.add(Widgets.tool(tools, "fit", "Back to the first view (Home)", canvas::fit));
    for (String axis : List.of("x", "y", "z")) {
      meshTools.add(
          Widgets.tool(
              tools,
              axis,
              "Look along " + axis + "; again, from the other side",
              () -> canvas.lookAlong("xyz".indexOf(axis))));
    }
    meshTools.add(Widgets.tool(tools, "maximum", "Go to the maximum", () -> goToExtreme(1)));
    meshTools.add(Widgets.tool(tools, "minimum", "Go to the minimum", () -> goToExtreme(-1)));
    Widgets.tool(tools, "export", "Export the picture as PNG (Ctrl+E)", this::export);
    hider = new Worker(main);
    turner = new Worker(main);
    charter = new Worker(main);
  }

  /** Holds the picture and the line below it. */
  Composite main() {
    return main;
  }

  FieldCanvas canvas() {
    return canvas;
  }

  private boolean isSeenFromBelow(int axis) {
    return canvas.frame().filter(frame -> frame.scene().camera().axes()[2][axis] < 0).isPresent();
  }

  /** Shows other results, or another field of the same. A what-if stays. */
  void show(Shown next) {
    Optional<Shown> before = shown;
    shown = Optional.of(next);
    if (before.filter(next::hasPlacesOf).isEmpty()) {
      pick = Optional.empty();
      supposed = Optional.empty();
    }
    boolean sameScenario =
        before
            .filter(last -> last.scenario() == next.scenario() && last.hasPlacesOf(next))
            .isPresent();
    if (!sameScenario) {
      focus = new FirstChoice(next.summary(), next.scenario()).focus(next.output());
    }
    if (!sameScenario || !before.get().field().title().equals(next.field().title())) {
      range = new Extremes(Double.NaN, Double.NaN);
    }
    Widgets.reveal(controls, next.surface().isPresent());
    Widgets.reflow(controls);
    meshTools.forEach(tool -> tool.setEnabled(next.surface().isPresent()));
    next.surface()
        .filter(whole -> visible.filter(known -> known.whole == whole).isEmpty())
        .ifPresent(whole -> open(next, whole));
    if (next.output().size() == 1 && !sameScenario) {
      canvas.picture().show(new ScalarCharts(next, supposed)::stored);
    }
    draw();
  }

  /**
   * The first mesh is turned to the place that the verdict names. Later runs leave the view alone.
   */
  private void open(Shown next, Surface whole) {
    boolean first = visible.isEmpty();
    hider.cancel();
    visible = Optional.of(new Visible(whole, new BitSet(), whole));
    cut.measure(whole);
    regions.offer(progress -> Surrogates.mesh(next, progress));
    focus.filter(place -> first).ifPresent(place -> face(place.spot().at(), true));
  }

  /** Shows the field of a what-if, or with none the stored one again. */
  void suppose(Optional<Supposed> next) {
    if (supposed.isPresent() || next.isPresent()) {
      supposed = next;
      draw();
    }
  }

  /** Shows a message in place of the picture. */
  void fail(String message) {
    charter.cancel();
    canvas.clear();
    canvas.picture().say(message);
  }

  /** Marks a place of the output that is shown, and turns to it. */
  void goTo(Statement.Focus place) {
    focus = Optional.of(place);
    face(place.spot().at(), false);
  }

  private void goToExtreme(int sign) {
    Shown current = shown.orElseThrow();
    Surface surface = visible.orElseThrow().surface;
    Field field = supposed.map(Supposed::field).orElse(current.field()).field();
    turner.submit(
        progress -> {
          double[] values = surface.unhidden(field);
          return IntStream.range(0, values.length)
              .filter(entry -> !Double.isNaN(values[entry]))
              .reduce((best, entry) -> sign * values[entry] > sign * values[best] ? entry : best);
        },
        entry -> {
          turning = false;
          if (entry.isEmpty() || shown.filter(current::hasPlacesOf).isEmpty()) {
            say("No value is shown.");
            return;
          }
          Picked extreme = Picked.of(surface.mesh(), field.location(), entry.getAsInt());
          face(extreme.at(), false);
          pick(extreme);
        },
        this::say);
  }

  /**
   * Turns the part until a point can be seen, and cuts it open if need be. Nothing is drawn
   * meanwhile.
   */
  private void face(double[] at, boolean first) {
    Surface surface = visible.orElseThrow().surface;
    turning = true;
    turner.submit(
        progress -> Viewpoint.facing(surface, at),
        view -> {
          turning = false;
          cut.set(view.cut().map(Cut::of).orElse(Cut.NONE));
          canvas.turnTo(view.camera(), first);
          draw();
        },
        message -> {
          turning = false;
          fail(message);
        });
  }

  private void hide() {
    BitSet cells = regions.hiddenCells();
    hider.cancel();
    visible
        .filter(known -> !known.hidden.equals(cells))
        .map(Visible::whole)
        .ifPresent(
            whole ->
                hider.submit(
                    progress ->
                        new Visible(whole, cells, cells.isEmpty() ? whole : whole.without(cells)),
                    rest -> {
                      visible = Optional.of(rest);
                      range = new Extremes(Double.NaN, Double.NaN);
                      draw();
                    },
                    this::fail));
  }

  private void draw() {
    charter.cancel();
    shown.ifPresent(
        current -> {
          ResultField field = supposed.map(Supposed::field).orElse(current.field());
          if (current.surface().isEmpty()) {
            canvas.clear();
            chart(current, field);
          } else if (!turning) {
            paint(current, field);
          }
        });
    hovered(Optional.empty());
  }

  private void chart(Shown current, ResultField field) {
    PictureCanvas picture = canvas.picture();
    if (current.output().size() == 1) {
      charter.follow(
          new ScalarCharts(current, supposed)::whole,
          chart -> picture.show(() -> chart),
          picture::say);
    } else if (current.output().isHistory()
        && field.field().size() == current.output().size()
        && field.name().group() != Statistic.Group.SENSITIVITY) {
      picture.show(
          () ->
              TimeCharts.curves(
                  current.heading() + ": " + field.title(),
                  current.output().times(),
                  field.field().values(),
                  current.time()));
    } else {
      picture.show(() -> Charts.series(current.heading(), List.of(field)));
    }
  }

  private void paint(Shown current, ResultField field) {
    Visible drawn = visible.orElseThrow();
    boolean series =
        current.output().isSeries() && field.name().group() != Statistic.Group.SENSITIVITY;
    double[] values = drawn.surface.unhidden(field.field());
    ColorScale natural = field.scale();
    // A scale around zero keeps its middle.
    Extremes now =
        drawn.hidden.isEmpty() || natural.min() == -natural.max()
            ? new Extremes(natural.min(), natural.max())
            : Extremes.of(values);
    // Over time the range only widens; one that followed the field would hide its change.
    if (series && supposed.isEmpty()) {
      range = range.with(now);
      now = range;
    }
    if (Double.isFinite(now.min())) {
      natural = natural.withRange(now.min(), now.max());
    }
    List<Scene.Mark> marks = new ArrayList<>();
    focus.ifPresent(place -> marks.add(Scene.Mark.prominent(place.spot().at(), place.label())));
    marks.addAll(Marks.of(current.output()));
    pick.ifPresent(
        point ->
            marks.add(
                new Scene.Mark(point.at(), spell(field, field.field().values()[point.entry()]))));
    canvas.show(
        new FieldCanvas.Content(
            drawn.surface,
            cut.cut(),
            field.field(),
            colours.scale(natural, values),
            edges.getSelection(),
            current.heading()
                + ": "
                + Shown.titleAt(field.title(), series && supposed.isEmpty(), current.time()),
            marks));
  }

  private static String spell(ResultField field, double value) {
    return Double.isNaN(value)
        ? "undefined"
        : field.scale().categories().getOrDefault((int) value, Numbers.rounded(value, 5));
  }

  private void clicked(Frame.Pick point) {
    Shown current = shown.orElseThrow();
    pick(
        current.output().location() == Location.NODE
            ? Picked.of(visible.orElseThrow().whole.mesh(), Location.NODE, point.node())
            : new Picked(point.entry(), point.point()));
  }

  private void pick(Picked point) {
    pick = Optional.of(point);
    draw();
    picked.accept(point);
  }

  private void hovered(Optional<Frame.Pick> point) {
    shown.ifPresent(
        current -> {
          ResultField field = supposed.map(Supposed::field).orElse(current.field());
          say(
              point
                  .map(
                      hit ->
                          spell(field, hit.value()) + " at " + new Place(hit.point(), -1).label())
                  .orElseGet(() -> help(current)));
        });
  }

  private static String help(Shown current) {
    if (!current.remark().isEmpty()) {
      return current.remark();
    }
    if (current.output().size() == 1 && current.summary().surrogate().exists()) {
      return "Each curve varies one parameter, with the others at their orange dots.";
    }
    return current
        .surface()
        .map(
            surface ->
                "Click for statistics. Drag to "
                    + (surface.isFlat() ? "move" : "turn, with Shift to move")
                    + ". Scroll to zoom.")
        .orElse("");
  }

  private void say(String text) {
    status.setText(Widgets.literal(text));
  }

  /** Asks for a file, and exports the picture to it. */
  void export() {
    shown.ifPresent(
        current -> {
          String title = supposed.map(Supposed::field).orElse(current.field()).title();
          FileChoosers.png(main.getShell(), current.study().name() + " " + title)
              .ifPresent(file -> canvas.picture().export(file, () -> say("Exported " + file)));
        });
  }
}
