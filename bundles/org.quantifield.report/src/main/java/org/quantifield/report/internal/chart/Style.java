package org.quantifield.report.internal.chart;

import java.util.List;

/** The colours and the size of text that all charts share. */
final class Style {
  static final int BLUE = 0x2b6ca3;
  static final int PALE_BLUE = 0xc9ddee;
  static final int ORANGE = 0xd9731a;
  static final int PALE_ORANGE = 0xf6d9bd;
  static final int GREEN = 0x117733;
  static final int PURPLE = 0xaa4499;
  static final int SLATE = 0x66727f;
  static final int RED = 0xb3261e;
  static final int PALE_RED = 0xeba59f;
  // The nearly transparent red over the side of a limit that fails.
  static final int FAILING = 0xeeb3261e;
  static final int GRID = 0xe8ecf0;
  static final int MIDDLE_BLUE = 0x9dbfde;

  /** The colours of curves that share a chart. */
  static final List<Integer> CURVES = List.of(BLUE, ORANGE, GREEN, PURPLE, SLATE);

  static final int TEXT = 11;
  static final double THICK = 1.8;

  private Style() {}
}
