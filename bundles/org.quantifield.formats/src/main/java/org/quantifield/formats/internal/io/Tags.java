package org.quantifield.formats.internal.io;

import java.util.HashMap;
import java.util.Map;

/** The numbers that a file gives its nodes or elements, in any order and with any gaps. */
public final class Tags {
  private final FileCursor source;
  private final String what;
  private final Map<Long, Integer> sparse = new HashMap<>();
  private final int[] dense; // The index plus one, so that 0 is no entry.

  /** Tags for about so many of what the word names. */
  public Tags(FileCursor source, String what, int expected) {
    this.source = source;
    this.what = what;
    dense = new int[source.claim(2.0 * expected + 16, Integer.BYTES, what + " numbers")];
  }

  /** Gives a tag its index. */
  public void put(long tag, int index) {
    if (find(tag) >= 0) {
      throw source.error("there are two " + what + "s with the number " + tag);
    }
    if (tag >= 0 && tag < dense.length) {
      dense[(int) tag] = index + 1;
    } else {
      sparse.put(tag, index);
    }
  }

  /** The index of a tag, or -1. */
  public int find(long tag) {
    return tag >= 0 && tag < dense.length ? dense[(int) tag] - 1 : sparse.getOrDefault(tag, -1);
  }

  /** The index of a tag that must exist. */
  public int index(long tag) {
    int index = find(tag);
    if (index < 0) {
      throw source.error("there is no " + what + " with the number " + tag);
    }
    return index;
  }
}
