package org.quantifield.external.internal.templates;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.Origin;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.simulation.Parameter;

/**
 * Finds the placeholders in a text. What stands between the delimiters is left alone where it
 * plainly is the solver's own language, such as JSON or an OpenFOAM dictionary; what might be a
 * mistyped placeholder is refused.
 *
 * @param parameters the names of the declared ones
 * @param format for placeholders that name none
 */
public record TemplateSyntax(
    List<Parameter> declared,
    List<String> parameters,
    String open,
    String close,
    NumberFormat format) {
  private static final String OTHERWISE =
      " If the solver needs this text, put a backslash before it or choose other 'delimiters'.";
  private static final Pattern NAME = TemplateFormula.NAME;

  /** A name that is not the exponent's letter in a number such as 5e-6. */
  private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\w.])[\\p{L}_]");

  /** A command of the solver that takes braces: OpenFOAM's {@code #eval}, or one of TeX. */
  private static final Pattern COMMAND =
      Pattern.compile("(?:#eval\\s*|[#\\\\]\\p{Alpha}+(?:\\{[^{}]*\\})*)\\z");

  /** How many characters before a brace are searched for such a command. */
  private static final int LOOK_BEHIND = 60;

  private static final Pattern ARITHMETIC = Pattern.compile("(?=.*[*/^])[\\p{L}\\w\\s.+*/^()-]+");
  private static final Pattern FORMATTED = Pattern.compile("(.*?)\\s*(?::|,(?=\\s*%))\\s*([^:,]*)");

  public static TemplateSyntax of(Setting settings, List<Parameter> declared) {
    Setting delimiters = settings.get("delimiters");
    List<String> pair = delimiters.asList().stream().map(Setting::asText).toList();
    if (delimiters.isPresent() && (pair.size() != 2 || pair.stream().anyMatch(String::isBlank))) {
      throw delimiters.error(
          "expected an opening and a closing text", "Write them like [\"<<\", \">>\"].");
    }
    Setting format = settings.get("numberFormat");
    return new TemplateSyntax(
        declared,
        declared.stream().map(Parameter::name).toList(),
        pair.isEmpty() ? "{" : pair.get(0),
        pair.isEmpty() ? "}" : pair.get(1),
        format.isPresent()
            ? NumberFormat.parse(format.asText())
                .orElseThrow(() -> format.error("this is no number format", NumberFormat.EXAMPLES))
            : NumberFormat.EXACT);
  }

  /**
   * Whether a text has a parameter's name between the delimiters, in what could be a placeholder.
   */
  public boolean namesParameter(String text) {
    return Pattern.compile(
            "(?<!\\$)%1$s((?:(?!%1$s|%2$s)[^\"';$\n]){1,200}+)%2$s"
                .formatted(Pattern.quote(open), Pattern.quote(close)))
        .matcher(text)
        .results()
        .anyMatch(
            found ->
                parameters.contains(found.group(1).strip())
                    || NAME.matcher(found.group(1))
                        .results()
                        .anyMatch(name -> parameters.contains(name.group())));
  }

  public Template parse(Setting text) {
    return parse(text.asText(), line -> text.origin());
  }

  /** Splits a text; {@code origin} maps its line numbers to places. */
  public Template parse(String text, IntFunction<Origin> origin) {
    String left = Pattern.quote(open);
    String right = Pattern.quote(close);
    Matcher found =
        Pattern.compile(
                "\\\\(%1$s|%2$s)|%1$s((?:(?!%1$s|\\\\?%2$s).){1,200}+)%2$s|%1$s%%\\s"
                    .formatted(left, right))
            .matcher(text);
    List<String> literals = new ArrayList<>();
    List<Placeholder> placeholders = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    int copied = 0;
    int counted = 0;
    int line = 1;
    for (int from = 0; from < text.length() && found.find(from); ) {
      for (; counted < found.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      from = found.end();
      if (found.group(1) != null) {
        literal.append(text, copied, found.start());
        copied = found.start() + 1;
        continue;
      }
      String before = text.substring(Math.max(0, found.start() - LOOK_BEHIND), found.start());
      Optional<Placeholder> placeholder =
          placeholder(Objects.toString(found.group(2), "% ").strip(), before, origin.apply(line));
      if (placeholder.isPresent()) {
        literals.add(literal.append(text, copied, found.start()).toString());
        literal.setLength(0);
        placeholders.add(placeholder.get());
        copied = found.end();
      } else if (open.equals(close)) {
        from -= close.length();
      }
    }
    literals.add(literal.append(text, copied, text.length()).toString());
    return new Template(literals, placeholders);
  }

  private Optional<Placeholder> placeholder(String text, String before, Origin origin) {
    if (open.equals("{") && text.matches("%(\\s.*)?")) {
      throw new InputException(
          origin,
          "a template cannot hold Python code",
          "Call dprepro from a driver, with the simulator type dakota.");
    }
    Matcher parts = FORMATTED.matcher(text);
    boolean formatted = !parameters.contains(text) && parts.matches();
    String body = formatted ? parts.group(1) : text;
    Optional<NumberFormat> parsedFormat =
        formatted ? NumberFormat.parse(parts.group(2)) : Optional.of(format);
    int index = parameters.indexOf(body);
    if (before.endsWith("$") && open.equals("{")) {
      if (index >= 0) {
        throw new InputException(
            origin,
            Names.quote("${" + text + "}") + " could mean the parameter or a variable of the shell",
            "Remove the $ for the one, or the braces for the other, or set 'delimiters'.");
      }
      return Optional.empty();
    }
    if (index >= 0) {
      Parameter parameter = declared.get(index);
      Optional<Spelling> label =
          parameter.kind() == Parameter.Kind.CHOICE
                  && (parameter.isText() || formatted || format.equals(NumberFormat.EXACT))
              ? Spelling.Label.parse(parameter, formatted ? parts.group(2) : "")
              : Optional.empty();
      Spelling chosen =
          label
              .or(
                  () ->
                      parsedFormat
                          .filter(any -> !parameter.isText())
                          .map(given -> suited(given, formatted, isWhole(body))))
              .orElseThrow(
                  () ->
                      new InputException(
                          origin,
                          Names.quote(text)
                              + " has no valid "
                              + (parameter.isText() ? "format for a text" : "number format"),
                          parameter.isText()
                              ? "Give a width alone, like 10, or -10 to start on the left."
                              : NumberFormat.EXAMPLES));
      return Optional.of(
          new Placeholder(origin, text, Set.of(body), point -> point[index], chosen, false));
    }
    Set<String> used = new LinkedHashSet<>();
    NAME.matcher(body)
        .results()
        .map(name -> name.group())
        .filter(parameters::contains)
        .forEach(used::add);
    if (used.isEmpty()
        && open.equals("{")
        && (COMMAND.matcher(before).find() || !formatted && !WORD.matcher(body).find())) {
      return Optional.empty();
    }
    if (parsedFormat.isPresent() && NAME.matcher(body).matches()) {
      throw new InputException(
          origin,
          Names.quote(body) + " is no parameter",
          Names.suggest(body, parameters) + OTHERWISE);
    }
    boolean arithmetic = ARITHMETIC.matcher(body).matches() && NAME.matcher(body).find();
    if (used.isEmpty() && !arithmetic || body.matches(".*[\"';$].*")) {
      return Optional.empty();
    }
    String refusal = Names.quote(text) + " is neither a parameter nor a formula";
    NumberFormat chosen =
        parsedFormat.orElseThrow(
            () ->
                new InputException(
                    origin, refusal + " with a valid format", NumberFormat.EXAMPLES + OTHERWISE));
    try {
      TemplateFormula formula = new TemplateFormula(body, declared, origin);
      return Optional.of(
          new Placeholder(
              origin,
              text,
              used,
              formula.value(),
              suited(chosen, formatted, isWholeFormula(body)),
              formula.lacksBrackets()));
    } catch (InputException e) {
      throw new InputException(origin, refusal + ": " + e.problem(), e.remedy() + OTHERWISE);
    }
  }

  /** A whole number loses its point, unless its own placeholder asks for one. */
  private static NumberFormat suited(NumberFormat format, boolean ofPlaceholder, boolean whole) {
    return whole && (!ofPlaceholder || format.kind() == ' ') ? format.whole() : format;
  }

  /** Whether a name is that of an integer, or of a choice among whole numbers. */
  private boolean isWhole(String name) {
    int index = parameters.indexOf(name);
    return index >= 0
        && declared.get(index).isDiscrete()
        && declared.get(index).labels().stream().allMatch(label -> label.matches("[-+]?\\d+"));
  }

  /**
   * Whether a formula only adds, subtracts and multiplies whole numbers, some of them parameters.
   */
  private boolean isWholeFormula(String formula) {
    String rest = NAME.matcher(formula).replaceAll(name -> isWhole(name.group()) ? "0" : "?");
    return !rest.equals(formula) && rest.matches("[-+*()\\d\\s]+") && !rest.contains("**");
  }
}
