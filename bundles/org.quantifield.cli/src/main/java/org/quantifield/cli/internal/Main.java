package org.quantifield.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.quantifield.core.InputException;
import org.quantifield.simulation.internal.RunsPendingException;
import org.quantifield.simulation.internal.SimulationsFailedException;
import org.quantifield.study.internal.Plugins;
import picocli.CommandLine;

/** Parses the command line, runs the command, and turns every fault into an exit code. */
public final class Main {
  private static final int INTERNAL_ERROR = 1;
  private static final int BAD_INPUT = 2;
  private static final int SIMULATIONS_FAILED = 3;
  private static final int RUNS_PENDING = 4;
  private static final int INTERRUPTED = 130;
  private static final int PATIENCE_SECONDS = 30;

  private Main() {}

  /** The entry point without OSGi. */
  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments)));
  }

  /** Runs on the process's own streams. Ctrl-C cancels the work and waits for it to unwind. */
  static int run(List<String> arguments) {
    Console console =
        new Console(
            new PrintWriter(System.out, true),
            new PrintWriter(System.err, true),
            Boolean.getBoolean("quantifield.terminal"));
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  console.cancel();
                  exit.completeOnTimeout(INTERRUPTED, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
                }));
    exit.complete(run(arguments, console));
    return exit.join();
  }

  /** Runs one command, and returns its exit code. */
  public static int run(List<String> arguments, Console console) {
    boolean json = arguments.contains("--json");
    try {
      CommandLine line =
          Commands.parser(arguments.isEmpty() ? "" : arguments.get(0)).setOut(console.out());
      CommandLine.ParseResult parsed = line.parseArgs(arguments.toArray(new String[0]));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        return console.fail(
            BAD_INPUT, "a command is missing.\n" + line.getUsageMessage().strip(), json);
      }
      Action action = (Action) parsed.subcommand().commandSpec().userObject();
      Plugins.leftOut().forEach(console::warn);
      console.print(action.perform(console), json);
      console.flush();
      action.afterwards(console);
      return 0;
    } catch (CommandLine.ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      return console.fail(BAD_INPUT, e.getMessage() + ". See '" + command + " --help'.", json);
    } catch (InputException e) {
      return console.fail(BAD_INPUT, String.valueOf(e.getMessage()), json);
    } catch (SimulationsFailedException e) {
      return console.fail(SIMULATIONS_FAILED, String.valueOf(e.getMessage()), json);
    } catch (RunsPendingException e) {
      return console.fail(RUNS_PENDING, String.valueOf(e.getMessage()), json);
    } catch (CancellationException e) {
      return console.fail(INTERRUPTED, "interrupted. Finished runs are kept.", json);
    } catch (OutOfMemoryError e) {
      return console.fail(
          INTERNAL_ERROR,
          "Java ran out of memory. Finished runs are kept. Allow more with"
              + " QUANTIFIELD_JAVA_OPTS=-Xmx8g, or use fewer --threads or samples.",
          json);
    } catch (RuntimeException | Error e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return console.fail(
          INTERNAL_ERROR, "this is a fault in " + Plugins.culprit(e) + ".\n" + trace, json);
    } finally {
      console.flush();
    }
  }
}
