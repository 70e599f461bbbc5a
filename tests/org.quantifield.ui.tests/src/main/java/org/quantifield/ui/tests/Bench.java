package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Widgets;

/** Works the workbench's visible controls from the test's thread, as a user would. */
final class Bench {
  static final Path HOME = Path.of(System.getProperty("user.home"));

  private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 180);

  private Bench() {}

  static void sleep(int millis) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
  }

  static void poll(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        fail("Waited in vain for " + what + ". On the screen: " + get(Bench::screen));
      }
      sleep(25);
    }
  }

  static <T> T get(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    PlatformUI.getWorkbench().getDisplay().asyncExec(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  static void ui(Runnable action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  static void await(String what, Callable<Boolean> condition) {
    poll(what, () -> get(condition));
  }

  private static Stream<Control> below(Control control) {
    Stream<Control> children =
        control instanceof Composite composite
            ? Arrays.stream(composite.getChildren())
            : Stream.empty();
    return Stream.concat(
        Stream.of(control),
        children.filter(child -> !(child instanceof Shell)).flatMap(Bench::below));
  }

  /**
   * The open dialogs. One has no parent if it opened while the window was inactive, as the window
   * stays after any earlier dialog when there is no window manager.
   */
  static Stream<Shell> dialogs() {
    return Arrays.stream(Parts.shell().getDisplay().getShells())
        .filter(shell -> shell != Parts.shell() && !shell.isDisposed() && shell.isVisible());
  }

  /** The visible controls, with those of dialogs first. */
  static Stream<Control> visible() {
    return Stream.concat(dialogs(), Stream.of(Parts.shell()))
        .flatMap(Bench::below)
        .filter(Control::isVisible);
  }

  /** Waits for the enabled control of an id, or the button of a text. */
  static <C extends Control> C find(Class<C> type, String id) {
    Callable<Optional<C>> search =
        () ->
            visible()
                .filter(
                    control ->
                        control.isEnabled()
                            && (id.equals(control.getData(Widgets.ID))
                                || control instanceof Button button
                                    && button.getText().replace("&", "").equals(id)))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    AtomicReference<Optional<C>> found = new AtomicReference<>();
    poll(id, () -> found.updateAndGet(old -> get(search)).isPresent());
    return found.get().orElseThrow();
  }

  /** All visible labels, fields and cells. For the UI thread. */
  static String screen() {
    return visible()
        .map(Bench::textOf)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String textOf(Control control) {
    if (control instanceof Table table) {
      return Arrays.stream(table.getItems())
          .map(
              item ->
                  IntStream.range(0, table.getColumnCount())
                      .mapToObj(item::getText)
                      .collect(Collectors.joining("|")))
          .collect(Collectors.joining("\n"));
    }
    return control instanceof Label label
        ? label.getText()
        : control instanceof Text text ? text.getText() : "";
  }

  static void see(String text) {
    await("'" + text + "'", () -> screen().contains(text));
  }

  /** Sends an event, without waiting for a dialog that it may open. */
  private static <C extends Control> void send(C control, int type, Consumer<C> before) {
    control
        .getDisplay()
        .asyncExec(
            () -> {
              before.accept(control);
              control.notifyListeners(type, new Event());
            });
    ui(() -> {});
  }

  static void type(String id, String text) {
    send(find(Text.class, id), SWT.DefaultSelection, field -> field.setText(text));
  }

  static void choose(String id, String item) {
    poll(
        item + " in " + id,
        () -> {
          Combo combo = find(Combo.class, id);
          return get(() -> !combo.isDisposed() && combo.indexOf(item) >= 0);
        });
    send(find(Combo.class, id), SWT.Selection, combo -> combo.select(combo.indexOf(item)));
  }

  static void select(String id, int row) {
    send(find(Table.class, id), SWT.Selection, table -> table.setSelection(row));
  }

  static void slide(String id, int position) {

    send(find(Scale.class, id), SWT.Selection, scale -> scale.setSelection(position));
  }

  static void press(String id) {
    send(
        find(Button.class, id),
        SWT.Selection,
        button -> {
          if ((button.getStyle() & SWT.RADIO) != 0) {
            Arrays.stream(button.getParent().getChildren())
                .forEach(sibling -> ((Button) sibling).setSelection(false));
          }
          button.setSelection(!button.getSelection());
        });
  }

  /** Turns to a page of the study editor. */
  static void page(String title) {
    ui(
        () -> {
          CTabItem tab =
              visible()
                  .filter(CTabFolder.class::isInstance)
                  .flatMap(tabs -> Arrays.stream(((CTabFolder) tabs).getItems()))
                  .filter(item -> item.getText().equals(title))
                  .findFirst()
                  .orElseThrow();
          Event event = new Event();
          event.item = tab;
          tab.getParent().setSelection(tab);
          tab.getParent().notifyListeners(SWT.Selection, event);
        });
  }

  /** Starts a command, and waits until the UI thread is free again or shows a dialog. */
  static void command(String id) {
    start(id);
    ui(() -> {});
  }

  static void start(String command) {
    String id =
        (command.contains(".") ? "org.eclipse.ui." : "org.quantifield.ui.command.") + command;
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand(id, null);
              } catch (Exception e) {
                throw new IllegalStateException(e);
              }
            });
  }

  static Path write(String name, String text) throws IOException {
    return Files.writeString(Files.createDirectories(HOME).resolve(name), text);
  }

  /** Writes a study, and opens it. */
  static StudyFiles open(String name, String text) throws IOException {
    Path file = write(name + ".study.yaml", text);
    StudyFiles study = StudyFiles.of(file);
    ui(() -> Parts.open(file));
    await("the editor", () -> Studies.isCurrent(study));
    return study;
  }

  /** Runs the current study to its end. */
  static void run() {
    command("run");
    finish();
  }

  static void finish() {
    await(
        "the run",
        () ->
            Studies.current()
                .flatMap(RunJob::of)
                .filter(job -> job.phase() != RunJob.Phase.RUNNING)
                .isPresent());
    assertEquals(
        RunJob.Phase.FINISHED,
        get(() -> Studies.current().flatMap(RunJob::of).orElseThrow().phase()),
        get(Bench::screen));
  }
}
