package org.quantifield.ui.internal.parts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows either its content, or a hint that says why there is none. */
public final class Placeholder {
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final Composite sheet;
  private final Label hint;
  private final Composite content;

  /** Starts with the hint. */
  public Placeholder(Composite parent, String text) {
    stack = new Composite(parent, SWT.NONE);
    stack.setLayout(layout);
    sheet = Widgets.panel(stack, 1, 16);
    hint = Widgets.id(Widgets.note(sheet, "", 1), "hint");
    hint.setAlignment(SWT.CENTER);
    ((GridData) hint.getLayoutData()).grabExcessVerticalSpace = true;
    content = new Composite(stack, SWT.NONE);
    content.setLayout(new FillLayout());
    hint(text);
  }

  /** The control to lay out. */
  public Composite control() {
    return stack;
  }

  /** The parent of the content, which fills it. */
  public Composite content() {
    return content;
  }

  /** Shows a hint. */
  public void hint(String text) {
    hint.setText(Widgets.literal(text));
    turnTo(sheet);
  }

  /** Shows the content. */
  public void reveal() {
    if (layout.topControl != content) {
      turnTo(content);
    }
  }

  /**
   * Shows a page and moves the focus to it, since GTK delivers no keys or shortcuts while no
   * control has the focus.
   */
  private void turnTo(Composite page) {
    Control focused = stack.getDisplay().getFocusControl();
    while (focused != null && focused != stack) {
      focused = focused.getParent();
    }
    boolean turned = layout.topControl != page;
    layout.topControl = page;
    stack.layout(true, true);
    if (focused != null && turned) {
      setFocus();
    }
  }

  /** Gives the focus to the hint, or to the content's first control. */
  public void setFocus() {
    if (!layout.topControl.setFocus()) {
      layout.topControl.forceFocus();
    }
  }
}
