package org.quantifield.ui.tests;

import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.await;
import static org.quantifield.ui.tests.Bench.choose;
import static org.quantifield.ui.tests.Bench.command;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.press;
import static org.quantifield.ui.tests.Bench.run;
import static org.quantifield.ui.tests.Bench.see;
import static org.quantifield.ui.tests.Bench.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.quantifield.report.internal.render.Frame;
import org.quantifield.study.internal.starter.Starter;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.results.ResultEditor;

/**
 * Times the workbench on the paper's study, from an event to the paint that shows its answer. It is
 * no test, and runs only when it is named.
 */
@ExtendWith(Session.class)
class WindowBenchmark {
  private static final int REPEATS = 31;

  @Test
  void measure() {
    Path file =
        Starter.all().stream()
            .filter(starter -> starter.name().equals("lshape-paper"))
            .findFirst()
            .orElseThrow()
            .writeTo(HOME.resolve("benchmark"))
            .get(0);
    ui(() -> Parts.open(file));
    see("Run will start");
    run();
    Scale slider = find(Scale.class, "slider.D1_1");
    Canvas canvas = find(Canvas.class, "field");
    Viewer.drawn("u: Standard deviation");

    Bench.press("Distributions");
    see("From 2,000 samples.");
    String keys = "scenarios.what-if.distributions.D1_1.";
    choose(keys + "type", "normal");
    Text std = find(Text.class, keys + "std");
    time(
        "first map of an edited distribution",
        canvas,
        () -> {
          see("From 2,000 samples.");
          Bench.sleep(300); // The last map is drawn after it is announced.
        },
        k -> {
          std.setText(String.valueOf(0.5 + 0.01 * k));
          std.notifyListeners(SWT.DefaultSelection, new Event());
        });
    press("Values");
    await("new sliders", slider::isDisposed);
    Scale fresh = find(Scale.class, "slider.D1_1");
    time(
        "prediction for a slider",
        canvas,
        () -> Bench.sleep(50),
        k -> {
          fresh.setSelection(5 * k);
          fresh.notifyListeners(SWT.Selection, new Event());
        });

    ui(() -> Parts.page().activate(ResultEditor.current().orElseThrow()));
    command("window.maximizePart");
    Bench.sleep(2000);
    time(
        "moving "
            + Viewer.drawn("any", scene -> true).scene().surface().triangleCount()
            + " triangles",
        canvas,
        () -> Bench.sleep(50),
        k -> {
          Event key = new Event();
          key.keyCode = k % 2 == 0 ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT;
          canvas.notifyListeners(SWT.KeyDown, key);
        });
    command("window.maximizePart");
  }

  private static Frame frame() {
    return ResultEditor.current().flatMap(ResultEditor::frame).orElseThrow();
  }

  private static void time(String name, Canvas canvas, Runnable settle, IntConsumer action) {
    double[] times = new double[REPEATS];
    for (int k = 0; k < times.length; k++) {
      settle.run();
      int round = k;
      CompletableFuture<Long> nanos = new CompletableFuture<>();
      ui(
          () -> {
            Frame before = frame();
            long start = System.nanoTime();
            canvas.addListener(
                SWT.Paint,
                new Listener() {
                  @Override
                  public void handleEvent(Event event) {
                    if (frame() != before) {
                      canvas.removeListener(SWT.Paint, this);
                      canvas
                          .getDisplay()
                          .asyncExec(() -> nanos.complete(System.nanoTime() - start));
                    }
                  }
                });
            action.accept(round);
          });
      times[k] = nanos.orTimeout(1, TimeUnit.MINUTES).join() / 1e6;
    }
    double first = times[0];
    Arrays.sort(times);
    Point size = get(canvas::getSize);
    System.out.printf(
        Locale.ROOT,
        "%s at %dx%d: first %.0f ms, median %.0f ms, least %.0f ms%n",
        name,
        size.x,
        size.y,
        first,
        times[times.length / 2],
        times[0]);
  }
}
