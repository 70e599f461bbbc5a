package org.quantifield.cli.internal;

import java.io.PrintWriter;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import org.quantifield.core.internal.Numbers;

/** Results on stdout; progress, warnings and errors on stderr. */
public final class Console implements Progress {
  private static final double TERMINAL_INTERVAL = 0.2;
  private static final double FIRST_LOG_INTERVAL = 0.5;
  private static final double LAST_LOG_INTERVAL = 60;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private volatile boolean cancelled;
  private String task = "";
  private long steps;
  private long done;
  private double start;
  private double shown;
  private boolean lineOpen;

  /** On a terminal one line of progress is redrawn; elsewhere lines are added, ever more rarely. */
  public Console(PrintWriter out, PrintWriter err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  PrintWriter out() {
    return out;
  }

  /** Asks the work to stop. */
  public void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public synchronized void begin(String name, long count) {
    task = name;
    steps = count;
    done = 0;
    start = now();
    shown = start;
    show(count > 0 ? name + ": " + Numbers.count(count) + " to do" : name);
  }

  @Override
  public synchronized void advance(long count) {
    done += count;
    double elapsed = now() - start;
    double interval =
        terminal
            ? TERMINAL_INTERVAL
            : Math.min(LAST_LOG_INTERVAL, FIRST_LOG_INTERVAL + elapsed / 4);
    if (done > 0 && done < steps && now() - shown >= interval) {
      shown = now();
      show(
          "%s: %s of %s, about %s left"
              .formatted(
                  task,
                  Numbers.count(done),
                  Numbers.count(steps),
                  duration(elapsed * (steps - done) / done)));
    }
  }

  /** A time in the unit that suits it. */
  static String duration(double seconds) {
    return seconds < 100
        ? Numbers.rounded(seconds, 2) + " s"
        : seconds < 6000
            ? Math.round(seconds / 60) + " min"
            : Numbers.rounded(seconds / 3600, 2) + " h";
  }

  private static double now() {
    return System.nanoTime() / 1e9;
  }

  private void show(String status) {
    clear();
    err.print(printable(status) + (terminal ? "" : System.lineSeparator()));
    lineOpen = terminal;
    err.flush();
  }

  private void clear() {
    if (lineOpen) {
      err.print("\r\u001b[K");
      err.flush();
      lineOpen = false;
    }
  }

  /** Names and solver logs come from files, and must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
  }

  @Override
  public synchronized void note(String message) {
    clear();
    err.println(printable(message));
    err.flush();
  }

  @Override
  public void warn(String message) {
    note("warning: " + message);
  }

  synchronized void print(Answer answer, boolean json) {
    clear();
    out.println(json ? answer.json() : printable(answer.text().strip()));
  }

  /** Reports a failure, and returns its exit code. */
  int fail(int code, String message, boolean json) {
    note("quantifield: " + message);
    if (json) {
      out.println(
          new Json().put("error", new Json().put("exitCode", code).put("message", message)));
    }
    return code;
  }

  void flush() {
    out.flush();
    err.flush();
  }
}
