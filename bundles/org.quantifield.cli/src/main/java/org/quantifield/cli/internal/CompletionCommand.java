package org.quantifield.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.quantifield.core.Progress;
import org.quantifield.core.internal.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Parameters;

/**
 * The command {@code completion}. Picocli's own script is not used, since it changes the options of
 * a zsh that reads it and shows no descriptions there.
 */
@Command(
    name = "completion",
    description = "Prints the script that lets bash or zsh complete commands.",
    footer = {"  source <(quantifield completion bash)", "  source <(quantifield completion zsh)"})
final class CompletionCommand extends Action {
  private static final String BASH =
      """
      _quantifield() {
        local word=${COMP_WORDS[COMP_CWORD]} command= items=()
        ((COMP_CWORD == 1)) || command=${COMP_WORDS[1]}
        [[ ${COMP_WORDS[COMP_CWORD - 1]} == --out ]] || case $command:$word in
      %s  esac
        COMPREPLY=($(compgen -W "${items[*]}" -- "$word"))
      }
      complete -o default -F _quantifield quantifield
      """;
  private static final String ZSH =
      """
      _quantifield() {
        local command= items=()
        ((CURRENT == 2)) || command=$words[2]
        [[ $words[CURRENT-1] == --out ]] || case $command:$PREFIX in
      %s  esac
        if (($#items)); then _describe quantifield items; else _files; fi
      }
      (($+functions[compdef])) || { autoload -Uz compinit && compinit; }
      compdef _quantifield quantifield
      """;

  /** The shells, as they are typed. */
  enum Shell {
    bash,
    zsh
  }

  @Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash (default) or zsh.")
  Shell shell = Shell.bash;

  @Override
  Answer perform(Progress progress) {
    CommandSpec top = Commands.parser("").getCommandSpec();
    StringBuilder cases = new StringBuilder(cases("", top));
    top.subcommands()
        .forEach((name, command) -> cases.append(cases(name, command.getCommandSpec())));
    String script = (shell == Shell.zsh ? ZSH : BASH).formatted(cases);
    return new Answer(new Json().put("script", script), script);
  }

  /** What follows a command: options after a dash, else its words if it has any, else files. */
  private String cases(String name, CommandSpec command) {
    Map<String, String> options = new LinkedHashMap<>();
    for (OptionSpec option : command.options()) {
      options.put(option.longestName(), String.join(" ", option.description()));
    }
    Map<String, String> words = new LinkedHashMap<>();
    command
        .subcommands()
        .forEach(
            (word, line) ->
                words.put(
                    word, String.join(" ", line.getCommandSpec().usageMessage().description())));
    for (PositionalParamSpec parameter : command.positionalParameters()) {
      if (parameter.completionCandidates() != null) {
        parameter.completionCandidates().forEach(word -> words.put(word, ""));
      }
    }
    return line(name + ":-*", options) + (words.isEmpty() ? "" : line(name + ":*", words));
  }

  private String line(String pattern, Map<String, String> items) {
    return items.entrySet().stream()
        .map(
            item ->
                shell == Shell.zsh && !item.getValue().isEmpty()
                    ? item.getKey() + ":" + item.getValue()
                    : item.getKey())
        .map(item -> quoted(item))
        .collect(Collectors.joining(" ", "    " + pattern + ") items=(", ") ;;\n"));
  }
}
