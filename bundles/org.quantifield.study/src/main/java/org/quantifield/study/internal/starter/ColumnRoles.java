package org.quantifield.study.internal.starter;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.InputException;
import org.quantifield.formats.internal.Table;
import org.quantifield.study.internal.starter.RunColumn.Content;
import org.quantifield.study.internal.starter.RunColumn.Role;

/**
 * Guesses what each column of a table of runs is for. Names, gaps and constant values speak first.
 * Beyond that, inputs are taken to stand left of outputs and to be chosen independently, so the
 * first column that follows from those before it is the first output.
 */
public final class ColumnRoles {
  private static final Pattern RUN_NUMBER =
      Pattern.compile(
          "(?i)%?(id|no\\.?|nr\\.?|index|idx|#|unnamed: ?0|(eval|run|case|sample|design|trial|job|sim|simulation"
              + "|experiment|exp|row|point|dp|lauf|versuch)([ _-]?(id|no\\.?|nr\\.?|num|number|index|#))?)");
  // Both include the names that Dakota gives by default, such as cdv_1 and response_fn_1.
  private static final Pattern INPUT_NAME =
      Pattern.compile(
          "(?i)(x|p|in|input|par|param|parameter)_?\\d+|(in|input|param)[_ .:].+|(c[ds]v|[a-z]{1,4}uv|d[ds][irs]v)_\\d+");
  private static final Pattern OUTPUT_NAME =
      Pattern.compile(
          "(?i)(out|output|result|response|response_fn|obj_fn|objective|qoi|least_sq_term"
              + "|nln_ineq_con|nln_eq_con)(\\d+|[_ .:].+)?");
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i).*(status|state|converged|success|result|comment|note|remark|date|user|author|host|interface).*");

  // A column with more different words is taken for remarks.
  private static final int MAX_CHOICES = 12;
  // Only this many rows are looked at, which keeps a large table quick.
  private static final int MAX_ROWS = 2000;
  // Fewer whole numbers in a row may well be the levels of an input.
  private static final int LEAST_COUNTED = 4;
  private static final int SAMPLE_CELLS = 3;

  private ColumnRoles() {}

  /** The columns of the table in a file, each with its likeliest role. */
  public static List<RunColumn> guess(Path file) {
    Table table = Table.read(file);
    List<RunColumn> columns = new ArrayList<>();
    Map<Integer, double[]> open = new LinkedHashMap<>();
    for (Table.Column column : table.columns()) {
      RunColumn described = describe(column, file);
      if (described.content() == Content.NUMBERS) {
        double[] values = values(column, MAX_ROWS);
        described = bySight(described, values, column.isUnnamed() && table.hasHeader(), columns);
        if (described.role() == Role.INPUT) {
          open.put(columns.size(), values);
        }
      }
      columns.add(described);
    }
    separateOutputs(table, columns, open);
    return columns;
  }

  private static RunColumn describe(Table.Column column, Path file) {
    String sample =
        IntStream.range(0, Math.min(SAMPLE_CELLS, column.size()))
            .mapToObj(column::text)
            .collect(Collectors.joining(";  "));
    Content content = content(column, file);
    RunColumn text =
        new RunColumn(column.name(), column.bareName(), content, sample, Role.IGNORE, "holds text");
    if (content == Content.CHOICES && !REMARK.matcher(column.name()).matches()) {
      return text.as(Role.INPUT, "holds a few choices");
    }
    return content == Content.FILES ? text.as(Role.OUTPUT, "names result files") : text;
  }

  private static Content content(Table.Column column, Path file) {
    if (column.isNumeric()) {
      return Content.NUMBERS;
    }
    if (namesFiles(column, file)) {
      return Content.FILES;
    }
    int rows = Math.min(MAX_ROWS, column.size());
    long words = IntStream.range(0, rows).mapToObj(column::text).distinct().count();
    return words > 1
            && words <= Math.min(MAX_CHOICES, rows / 2)
            && IntStream.range(0, rows)
                .noneMatch(
                    row -> column.isMissing(row) && !column.text(row).equalsIgnoreCase("none"))
        ? Content.CHOICES
        : Content.TEXT;
  }

  private static boolean namesFiles(Table.Column column, Path table) {
    return IntStream.range(0, column.size())
        .filter(row -> !column.isMissing(row))
        .limit(SAMPLE_CELLS)
        .mapToObj(row -> column.text(row).replace('\\', '/'))
        .map(
            name ->
                name.startsWith("/")
                    ? new File(name)
                    : new File(table.toAbsolutePath().toFile().getParent(), name))
        .anyMatch(File::isFile);
  }

  /** NaN where a cell holds no real number; the run itself will say what is wrong with it. */
  static double[] values(Table.Column column, int rows) {
    double[] values = new double[Math.min(rows, column.size())];
    for (int row = 0; row < values.length; row++) {
      try {
        values[row] = column.value(row);
      } catch (InputException e) {
        values[row] = Double.NaN;
      }
    }
    return values;
  }

  private static RunColumn bySight(
      RunColumn column, double[] values, boolean unnamed, List<RunColumn> before) {
    boolean leads = before.stream().noneMatch(other -> other.content() == Content.NUMBERS);
    boolean whole = Arrays.stream(values).noneMatch(value -> value % 1 > 0);
    if (whole && RUN_NUMBER.matcher(column.name().strip()).matches()
        || !INPUT_NAME.matcher(column.bareName()).matches()
            && column.unit().isEmpty()
            && counts(values, leads)) {
      return column.as(Role.IGNORE, "numbers the runs");
    }
    if (unnamed) {
      return column.as(Role.IGNORE, "has no name");
    }
    if (Arrays.stream(values).filter(Double::isFinite).distinct().count() == 1) {
      return column.as(Role.IGNORE, "never changes");
    }
    if (OUTPUT_NAME.matcher(column.bareName()).matches()) {
      return column.as(Role.OUTPUT, "is named like a result");
    }
    return Arrays.stream(values).anyMatch(Double::isFinite)
        ? column.as(Role.INPUT, "varies freely")
        : column.as(Role.OUTPUT, "has no real numbers");
  }

  /**
   * Whether the values count from 0 or 1, in any order. The first column of numbers may also start
   * anywhere and skip some, as where failed runs were deleted, if it mostly rises by 1.
   */
  private static boolean counts(double[] values, boolean leads) {
    if (values.length < LEAST_COUNTED || Arrays.stream(values).anyMatch(value -> value % 1 != 0)) {
      return false;
    }
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int steps = values.length - 1;
    long byOne = IntStream.range(0, steps).filter(i -> sorted[i + 1] - sorted[i] == 1).count();
    return byOne == steps && (sorted[0] == 0 || sorted[0] == 1)
        || leads
            && 2 * byOne > steps
            && IntStream.range(0, steps).allMatch(i -> values[i] < values[i + 1]);
  }

  /** Turns those of the presumed inputs into outputs that stand at or after the first output. */
  private static void separateOutputs(
      Table table, List<RunColumn> columns, Map<Integer, double[]> open) {
    Dependence dependence = new Dependence();
    boolean afterOutput = false;
    int inputs = 0;
    // A failed run leaves a gap in all outputs, so a gap before a whole column is only a slip.
    int lastWhole =
        open.entrySet().stream()
            .filter(entry -> Arrays.stream(entry.getValue()).allMatch(Double::isFinite))
            .mapToInt(Map.Entry::getKey)
            .max()
            .orElse(-1);
    for (int k = 0; k < columns.size(); k++) {
      RunColumn column = columns.get(k);
      double[] values = open.getOrDefault(k, new double[0]);
      if (column.content() == Content.CHOICES && afterOutput) {
        columns.set(k, column.as(Role.IGNORE, "holds text, after an output"));
      } else if (column.content() == Content.CHOICES && column.role() == Role.INPUT) {
        indicators(table.columns().get(k)).forEach(dependence::add);
      } else if (values.length == 0) {
        afterOutput |=
            inputs > 0 && column.role() == Role.OUTPUT && column.content() == Content.NUMBERS;
      } else if (INPUT_NAME.matcher(column.bareName()).matches()
          || !afterOutput && k <= lastWhole && !dependence.explains(filled(values))) {
        dependence.add(filled(values));
        inputs++;
      } else {
        String reason = afterOutput ? "stands after an output" : "follows from the inputs";
        columns.set(
            k, column.as(Role.OUTPUT, k > lastWhole ? "has gaps, as after failed runs" : reason));
        afterOutput = true;
      }
    }
    if (inputs > 0
        && columns.stream().filter(column -> column.role() == Role.INPUT).count() > 1
        && columns.stream().noneMatch(column -> column.role() == Role.OUTPUT)) {
      int last = Collections.max(open.keySet());
      columns.set(last, columns.get(last).as(Role.OUTPUT, "stands last"));
    }
  }

  /** The values with their mean in each gap. */
  private static double[] filled(double[] values) {
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElseThrow();
    return Arrays.stream(values).map(value -> Double.isFinite(value) ? value : mean).toArray();
  }

  /** For each word of a column, 1 in the rows that hold it and 0 in the others. */
  private static Stream<double[]> indicators(Table.Column column) {
    List<String> words =
        IntStream.range(0, Math.min(MAX_ROWS, column.size())).mapToObj(column::text).toList();
    return words.stream()
        .distinct()
        .map(word -> words.stream().mapToDouble(cell -> cell.equals(word) ? 1 : 0).toArray());
  }
}
