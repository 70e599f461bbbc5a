package driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.quantifield.ui.internal.model.Parts;

/** Works the example plug-in's study in a running workbench, prints what it sees, and exits. */
public final class Driver implements IStartup {
  private static final long PATIENCE_MILLIS = 120_000;

  @Override
  public void earlyStartup() {
    new Thread(Driver::drive).start();
  }

  private static void drive() {
    try {
      await("a window", () -> Parts.shell().getMenuBar() != null);
      if (Boolean.getBoolean("driver.warned")) {
        await("the warning", Driver::dismissDialog);
      }
      await("the study", () -> act(() -> Parts.open(Path.of("beam.study.yaml"))));
      await("the editor", () -> Parts.page().getActiveEditor() instanceof MultiPageEditorPart);
      await("the menus", Driver::showMenus);
      turnTo("Simulator");
      show("simulator.type");
      show("simulator.length");
      turnTo("Method");
      show("method.kernel");
      show("method.kernel.exponent");
      choose("method.type", "collocation");
      choose("method.rule", "fejer");
      show("method.rule.coverage");
      await("the command", Driver::run);
      await("the report", () -> Files.exists(Path.of("beam.results/report.html")));
      Runtime.getRuntime().halt(0);
    } catch (InterruptedException | RuntimeException e) {
      e.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  private static boolean dismissDialog() {
    for (Shell dialog : Parts.shell().getShells()) {
      if (dialog.isVisible() && dialog.getText().startsWith("Plug-ins")) {
        below(dialog)
            .filter(Label.class::isInstance)
            .forEach(label -> System.out.println("dialog: " + ((Label) label).getText()));
        return act(dialog::close);
      }
    }
    return false;
  }

  private static boolean showMenus() {
    MenuItem[] menus = Parts.shell().getMenuBar().getItems();
    System.out.println(
        "menus: " + Arrays.stream(menus).map(menu -> menu.getText().replace("&", "")).toList());
    return true;
  }

  private static boolean run() throws Exception {
    PlatformUI.getWorkbench()
        .getService(IHandlerService.class)
        .executeCommand("org.quantifield.ui.command.run", null);
    return true;
  }

  private static void turnTo(String title) throws InterruptedException {
    await(
        title,
        () ->
            below(Parts.shell())
                .filter(CTabFolder.class::isInstance)
                .flatMap(tabs -> Arrays.stream(((CTabFolder) tabs).getItems()))
                .filter(tab -> tab.getText().equals(title))
                .anyMatch(
                    tab -> {
                      Event event = new Event();
                      event.item = tab;
                      tab.getParent().setSelection(tab);
                      tab.getParent().notifyListeners(SWT.Selection, event);
                      return true;
                    }));
  }

  private static void show(String id) throws InterruptedException {
    with(
        id,
        field -> {
          String text = field instanceof Combo combo ? combo.getText() : ((Text) field).getText();
          return act(() -> System.out.println(id + ": " + text));
        });
  }

  private static void choose(String id, String item) throws InterruptedException {
    with(
        id,
        field -> {
          Combo combo = (Combo) field;
          combo.select(combo.indexOf(item));
          return combo.indexOf(item) >= 0
              && act(() -> combo.notifyListeners(SWT.Selection, new Event()));
        });
  }

  private static void with(String id, Predicate<Control> action) throws InterruptedException {
    await(
        id,
        () ->
            below(Parts.shell())
                .filter(candidate -> id.equals(candidate.getData("org.quantifield.id")))
                .findFirst()
                .filter(action)
                .isPresent());
  }

  private static Stream<Control> below(Control control) {
    Control[] children =
        control instanceof Composite composite ? composite.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(Driver::below));
  }

  private static boolean act(Runnable action) {
    action.run();
    return true;
  }

  /** Tries a step on the UI thread until it succeeds. */
  private static void await(String what, Callable<Boolean> step) throws InterruptedException {
    Exception last = null;
    for (long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        System.currentTimeMillis() < end;
        Thread.sleep(200)) {
      try {
        if (Display.getDefault().syncCall(step::call)) {
          return;
        }
      } catch (Exception e) {
        last = e;
      }
    }
    throw new IllegalStateException("Waited in vain for " + what, last);
  }
}
