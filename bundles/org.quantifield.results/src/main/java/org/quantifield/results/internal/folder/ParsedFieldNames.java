package org.quantifield.results.internal.folder;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.results.internal.FieldName;
import org.quantifield.results.internal.Statistic;

/**
 * Tells from its name what a field holds, for folders of version 0.1.0, whose summary has no list.
 */
final class ParsedFieldNames {
  private static final Pattern SAMPLING_ERROR =
      Pattern.compile("(mean|std|q[^_]+|exceedance_[^_]+)_samplingError");
  private static final Pattern NUMBER = Pattern.compile("[-+.\\d][-+.\\deEdD]*");

  private ParsedFieldNames() {}

  /** If the names of two outputs fit, the longer one wins. */
  static FieldName of(String name, List<String> outputs) {
    return outputs.stream()
        .filter(output -> name.startsWith(output + "_"))
        .sorted(Comparator.comparingInt(output -> -output.length()))
        .flatMap(output -> parse(output, name.substring(output.length() + 1)).stream())
        .findFirst()
        .orElseGet(() -> FieldName.foreign(name));
  }

  private static Optional<FieldName> parse(String output, String suffix) {
    Matcher error = SAMPLING_ERROR.matcher(suffix);
    return error.matches()
        ? statistic(error.group(1))
            .map(statistic -> new FieldName(output, statistic, FieldName.Part.SAMPLING_ERROR))
        : statistic(suffix).map(statistic -> new FieldName(output, statistic));
  }

  private static Optional<Statistic> statistic(String name) {
    return EnumSet.complementOf(EnumSet.of(Statistic.Kind.OTHER)).stream()
        .filter(kind -> name.startsWith(kind.of("").name()))
        .map(kind -> kind.of(name.substring(kind.of("").name().length())))
        .filter(ParsedFieldNames::isWellFormed)
        .findFirst();
  }

  private static boolean isWellFormed(Statistic statistic) {
    return switch (statistic.kind()) {
      case QUANTILE, EXCEEDANCE -> NUMBER.matcher(statistic.argument()).matches();
      default -> statistic.kind().hasArgument() != statistic.argument().isEmpty();
    };
  }
}
