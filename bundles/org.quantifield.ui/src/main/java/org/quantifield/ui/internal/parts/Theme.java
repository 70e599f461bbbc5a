package org.quantifield.ui.internal.parts;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;

/** Whether the workbench is light or dark. It follows the desktop, and is settled at the start. */
public final class Theme {
  private static final String ENGINE = "org.eclipse.e4.ui.css.swt.theme";

  private Theme() {}

  /**
   * Has our product's frame follow the desktop. Eclipse's dark theme would paint over the colours
   * of all controls, and refers to plug-ins of the IDE, so we bring our own.
   */
  public static void install() {
    System.setProperty("org.eclipse.e4.ui.css.theme.disableOSDarkThemeInherit", "true");
    System.setProperty(
        "cssTheme",
        Widgets.DARK ? "org.quantifield.ui.dark" : "org.eclipse.e4.ui.css.theme.e4_default");
  }

  /** Whether the desktop is dark, or the Eclipse that we are installed in. */
  static boolean isDark() {
    Color ground = Display.getCurrent().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND);
    return ground.getRGB().getHSB()[2] < 0.5
        || InstanceScope.INSTANCE.getNode(ENGINE).get("themeid", "").contains("dark");
  }
}
