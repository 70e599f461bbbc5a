package org.quantifield.simulation.internal.execution;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The POSIX script that runs a folder in a queue. The user's text stands in it only in quotes. */
final class RunScript {
  private RunScript() {}

  static String of(Launch launch, Path folder, double timeout) {
    StringBuilder script = new StringBuilder();
    script.append(
        """
        #!/bin/sh
        # Runs the solver in this folder and notes how it ended. A queue may start a copy of this.
        cd -P -- "$(dirname -- "$0")" && [ -f %1$s ] || cd -P %2$s || exit
        rm -f -- %3$s %4$s %5$s
        exec >>%6$s 2>&1 <%7$s
        """
            .formatted(
                RunFolder.POINT,
                quote(folder.toString()),
                RunFolder.EXIT,
                RunFolder.REPORTED,
                words(launch.results()),
                FolderSimulator.LOG,
                launch.input().isEmpty() ? "/dev/null" : quote(launch.input())));
    script.append("set -- " + words(launch.command()) + "\n");
    StringJoiner environment = new StringJoiner(" ");
    launch
        .environment()
        .forEach(
            (name, value) ->
                environment.add(
                    quote(name + "=" + value) + (name.equals("PATH") ? ":\"$PATH\"" : "")));
    String check = "";
    if (Double.isFinite(timeout)) {
      String limit = BigDecimal.valueOf(timeout).toPlainString();
      script.append("command -v timeout >/dev/null && set -- timeout -k 2 " + limit + " \"$@\"\n");
      check =
          "\n  case $code in 124 | 137) [ $seconds -lt %d ] || echo %s ;; esac"
              .formatted((long) timeout, quote("reason " + Limits.timedOut(timeout)));
    }
    return script
        + """
        start=$(date +%%s)
        exec 3<&0
        (%1$sexec "$@" <&3 3<&-) &
        trap 'kill $!; exit 130' HUP INT TERM
        wait $!
        code=$?
        seconds=$(($(date +%%s) - start))
        {
          echo $code
          echo seconds $seconds%2$s
          for file in %3$s; do
            [ ! -f "$file" ] || printf 'size %%s %%s\\n' $(wc -c <"$file") "$file"
          done
        } >.exit && mv -f .exit %4$s
        exit $code
        """
            .formatted(
                environment.length() == 0 ? "" : "export " + environment + "; ",
                check,
                words(launch.results()) + " " + FolderSimulator.LOG,
                RunFolder.EXIT);
  }

  private static String words(List<String> texts) {
    return texts.stream().map(RunScript::quote).collect(Collectors.joining(" "));
  }

  /** Between single quotes, a shell gives no character a meaning but the next single quote. */
  static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
