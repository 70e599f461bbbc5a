package org.quantifield.external.internal.dakota;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Numbers;
import org.quantifield.external.internal.outputs.Series;

/**
 * Dakota's label for each value of the responses: a scalar's name, or {@code name_1} to {@code
 * name_N} for a field. There may be millions, so each is made only when it is asked for.
 */
final class ResponseLabels extends AbstractList<String> {
  /** The parameters file has a line for each value, and is then about 300 MB in every run. */
  private static final int MAX_VALUES = 5_000_000;

  private static final Pattern ENTRY = Pattern.compile("(.*)_([1-9]\\d{0,8})");

  private final TreeMap<Integer, Series> byStart = new TreeMap<>();
  private final int size;

  /** Refuses too many values, and a label that would stand twice. */
  ResponseLabels(List<Series> responses, Setting place) {
    long total = responses.stream().mapToLong(Series::size).sum();
    if (total > MAX_VALUES) {
      throw place.error(
          "the responses have "
              + Numbers.count(total)
              + " values, and the limit is "
              + Numbers.count(MAX_VALUES),
          "Correct the size, or read a large field from a result file with the simulator type command.");
    }
    Map<String, Integer> sizes = new HashMap<>();
    int start = 0;
    for (Series response : responses) {
      byStart.put(start, response);
      sizes.put(response.name(), response.size());
      start += response.size();
    }
    size = start;
    for (Series response : responses) {
      Matcher entry = ENTRY.matcher(response.name());
      if (response.size() == 1
          && entry.matches()
          && sizes.getOrDefault(entry.group(1), 0)
              >= Math.max(2, Integer.parseInt(entry.group(2)))) {
        throw place.error("a response has the name of a field's entry", "Rename it.");
      }
    }
  }

  @Override
  public String get(int index) {
    Map.Entry<Integer, Series> start = byStart.floorEntry(Objects.checkIndex(index, size));
    Series response = start.getValue();
    return response.size() == 1
        ? response.name()
        : response.name() + "_" + (index - start.getKey() + 1);
  }

  @Override
  public int size() {
    return size;
  }
}
