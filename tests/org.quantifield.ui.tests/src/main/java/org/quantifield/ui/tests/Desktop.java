package org.quantifield.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.quantifield.ui.tests.Bench.HOME;
import static org.quantifield.ui.tests.Bench.await;
import static org.quantifield.ui.tests.Bench.find;
import static org.quantifield.ui.tests.Bench.get;
import static org.quantifield.ui.tests.Bench.poll;
import static org.quantifield.ui.tests.Bench.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.quantifield.ui.internal.model.Parts;

/**
 * Sends real keys and pointer events through the X server, which reach key bindings and the
 * system's dialogs too.
 */
final class Desktop {
  /** Where the mock browser puts the page that it is asked to open. */
  static final Path BROWSED = HOME.resolve("browsed.html");

  /** The workbench window's title. Menus and tooltips have it too, but for the space. */
  static final String MAIN = "Quantifield ";

  private Desktop() {}

  /** Makes a command that copies its file the desktop's browser. GTK must not have started. */
  static void installBrowser() throws IOException {
    Files.writeString(
        Files.createDirectories(HOME.resolve(".local/share/applications")).resolve("mock.desktop"),
        "[Desktop Entry]\nType=Application\nName=Mock\nMimeType=text/html;\nExec=cp %f \""
            + BROWSED
            + "\"\n");
    Files.writeString(
        Files.createDirectories(HOME.resolve(".config")).resolve("mimeapps.list"),
        "[Default Applications]\ntext/html=mock.desktop\n");
  }

  /** Skips the test on a real desktop, where its keys could reach any window. */
  static void require() {
    assumeTrue(
        String.valueOf(System.getenv("XAUTHORITY")).contains("xvfb-run")
            && HOME.resolve(".config").toString().equals(System.getenv("XDG_CONFIG_HOME"))
            && Files.isExecutable(Path.of("/usr/bin/xdotool")),
        "This needs xvfb and xdotool.");
    focus(MAIN);
  }

  private static String xdotool(Object... arguments) {
    try {
      Process process =
          new ProcessBuilder(
                  Stream.concat(Stream.of("xdotool"), Stream.of(arguments).map(String::valueOf))
                      .toList())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> window(String title) {
    return xdotool("search", "--onlyvisible", "--name", "^" + title).lines().findFirst();
  }

  /** Waits for a window, and does a window manager's part. */
  static void focus(String title) {
    poll("the window " + title, () -> window(title).isPresent());
    // By way of the root window: SWT must see the focus come, also where X thinks it never left.
    xdotool("search", "--maxdepth", 0, "--name", "", "windowfocus");
    xdotool("windowfocus", window(title).orElseThrow());
    poll("the focus", () -> xdotool("getwindowfocus", "getwindowname").startsWith(title.strip()));
    if (title.equals(MAIN)) {
      await(
          "the focus",
          () ->
              Display.getCurrent().getActiveShell() == Parts.shell()
                  && Display.getCurrent().getFocusControl() != null);
    }
  }

  static void key(String keys) {
    ui(() -> {});
    xdotool("key", keys);
  }

  static void write(String text) {
    xdotool("type", text);
  }

  /** Closes a dialog with a key. */
  static void dismiss(String title, String keys) {
    focus(title);
    key(keys);
    poll("the end of " + title, () -> window(title).isEmpty());
    focus(MAIN);
  }

  /**
   * Opens one of the system's file dialogs, and answers it. The path is pasted, since GTK would
   * complete a typed one. While it is open, SWT may run nothing that is queued for the UI thread.
   */
  static void choose(Runnable open, String title, Path path) {
    ui(
        () -> {
          Clipboard clipboard = new Clipboard(Display.getCurrent());
          clipboard.setContents(
              new Object[] {path.toString()}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        });
    open.run();
    focus(title);
    xdotool("key", "--delay", 100, "ctrl+l", "ctrl+a", "ctrl+v");
    // GTK takes Return only once it has looked the path up, which it does not announce.
    for (int tries = 0; window(title).isPresent(); tries++) {
      assertTrue(tries < 60, title + " does not close");
      Bench.sleep(500);
      window(title).ifPresent(dialog -> xdotool("key", "Delete", "Return"));
      Bench.sleep(500);
    }
    focus(MAIN);
  }

  /** Presses, moves and releases as fast as the X server takes it. */
  static void drag(String id, Point from, Point to) {
    Control control = find(Control.class, id);
    Point start = get(() -> control.toDisplay(from));
    Point end = get(() -> control.toDisplay(to));
    xdotool("mousemove", start.x, start.y, "mousedown", 1, "mousemove", end.x, end.y, "mouseup", 1);
  }

  static void click(String id, Point at, int button) {
    Control control = find(Control.class, id);
    Point place = get(() -> control.toDisplay(at));
    xdotool("mousemove", place.x, place.y, "click", button);
  }
}
