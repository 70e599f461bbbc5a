package org.quantifield.simulation.internal.execution;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.internal.Pause;

/** Runs a solver on this machine, without a shell. */
final class SolverProcess {
  /** How often to look for a time-out or a cancellation. */
  private static final long POLL_MILLIS = 50;

  /** How long the user's Ctrl-C may take to reach us after it has ended a solver. */
  private static final long SIGNAL_MILLIS = 1000;

  /** Linux derives start times from its time of boot, which moves when the clock is adjusted. */
  private static final long CLOCK_MILLIS = 2000;

  // In a session of its own, a solver does not hear the terminal's Ctrl-C, and all of it is found.
  private static final List<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(file -> new File(file).canExecute())
          .limit(1)
          .toList();

  private SolverProcess() {}

  /**
   * Returns how the solver ended, or nothing if it was interrupted.
   *
   * @param onStart hears the text that {@link #endOrphan} takes
   */
  static Optional<Ending> run(
      Launch launch, Path folder, double timeout, Consumer<String> onStart, BooleanSupplier stop) {
    long start = System.nanoTime();
    Process process;
    try {
      process = start(launch, folder);
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage()).replace(folder.toString(), ".");
      return Optional.of(
          new Ending(Ending.NOT_EXECUTABLE, 0, "the command cannot be started (" + cause + ")"));
    }
    try {
      onStart.accept(process.pid() + " " + startTime(process.toHandle()));
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (stop.getAsBoolean()) {
          return Optional.empty();
        }
        if (secondsSince(start) > timeout) {
          return Optional.of(new Ending(-1, secondsSince(start), Limits.timedOut(timeout)));
        }
      }
      Ending ending = new Ending(process.exitValue(), secondsSince(start), "");
      if (ending.exitCode() != 0 && wasInterrupted(ending.exitCode(), stop)) {
        ProcessTree.end(process.toHandle());
        return Optional.empty();
      }
      return Optional.of(ending);
    } catch (InterruptedException e) {
      return Optional.empty();
    } finally {
      if (process.isAlive()) {
        ProcessTree.end(process.toHandle());
      }
    }
  }

  private static Process start(Launch launch, Path folder) throws IOException {
    List<String> command = new ArrayList<>(SETSID);
    command.addAll(launch.command());
    requireEncodable(command);
    requireEncodable(launch.environment().values());
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(
                ProcessBuilder.Redirect.appendTo(folder.resolve(FolderSimulator.LOG).toFile()));
    if (!launch.input().isEmpty()) {
      builder.redirectInput(folder.resolve(launch.input()).toFile());
    }
    Map<String, String> environment = builder.environment();
    environment.put("PWD", folder.toString());
    launch
        .environment()
        .forEach(
            (name, value) ->
                environment.merge(
                    name,
                    value,
                    (inherited, added) ->
                        name.equals("PATH") ? added + File.pathSeparator + inherited : added));
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }

  /** On POSIX, Java passes text in the locale's encoding, and puts ? for what that lacks. */
  private static void requireEncodable(Collection<String> texts) throws IOException {
    Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    for (String text : texts) {
      if (File.separatorChar == '/' && !charset.newEncoder().canEncode(text)) {
        throw new IOException(
            "the locale's encoding, "
                + charset
                + ", cannot hold "
                + Names.quote(text)
                + "; set LC_ALL to a UTF-8 locale such as C.UTF-8");
      }
    }
  }

  /** A signal meant for the whole study may end a solver before we hear of it. */
  private static boolean wasInterrupted(int exitCode, BooleanSupplier stop) {
    boolean bySignal = List.of(129, 130, 143).contains(exitCode); // Hang-up, interrupt, terminate
    long patience = bySignal ? SIGNAL_MILLIS : 2 * POLL_MILLIS;
    for (long waited = 0; waited < patience && !stop.getAsBoolean(); waited += POLL_MILLIS) {
      Pause.millis(POLL_MILLIS);
    }
    return stop.getAsBoolean();
  }

  /** Ends a solver that outlived a killed Quantifield, unless its process id has been reused. */
  static void endOrphan(String ticket) {
    if (ticket.matches("\\d{1,18} [1-9]\\d{0,17}")) {
      String[] parts = ticket.split(" ");
      ProcessHandle.of(Long.parseLong(parts[0]))
          .filter(process -> Math.abs(startTime(process) - Long.parseLong(parts[1])) < CLOCK_MILLIS)
          .ifPresent(ProcessTree::end);
    }
  }

  private static long startTime(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
