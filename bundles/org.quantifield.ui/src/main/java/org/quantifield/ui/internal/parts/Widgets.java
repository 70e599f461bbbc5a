package org.quantifield.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.quantifield.report.internal.render.Sheet;

/** Makes controls in the workbench's one style. */
public final class Widgets {
  /** The key of the data by which a control is found again. */
  public static final String ID = "org.quantifield.id";

  /** Whether the theme is dark. */
  public static final boolean DARK = Theme.isDark();

  // Colours hold no system resource. Each text colour has a contrast of at least 4.5 to 1 on the
  // paper and on both tints.
  public static final Color PAPER = colour(0xffffff, Sheet.DARK_PAPER);
  public static final Color INK = colour(0x212529, 0xeeeeec);
  public static final Color MUTED = colour(0x5e6670, 0xb0b7bf);
  public static final Color ACCENT = colour(0x266096, 0x8cbfee);
  public static final Color GOOD = colour(0x1b6e3a, 0x7fd69b);
  public static final Color WARNING = colour(0x8a5200, 0xf2c164);
  public static final Color WARNING_TINT = colour(0xfff3d6, 0x4a3c1a);
  public static final Color FAULT = colour(0xb42318, 0xffa198);
  public static final Color FAULT_TINT = colour(0xffe4e1, 0x552b28);

  private Widgets() {}

  /** One of two colours, as 0xRRGGBB: for the light theme, and for the dark one. */
  public static Color colour(int light, int dark) {
    int rgb = DARK ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255);
  }

  /** Keeps Eclipse's theme from painting over a control's colours. */
  private static <C extends @NonNull Control> C unthemed(C control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    return control;
  }

  /** Escapes ampersands, which SWT would take for mnemonics. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Names a control. */
  public static <C extends @NonNull Widget> C id(C control, String id) {
    control.setData(ID, id);
    return control;
  }

  /** A panel with a grid layout. */
  public static Composite panel(Composite parent, int columns, int margin) {
    Composite panel = unthemed(new Composite(parent, SWT.NONE));
    panel.setBackground(PAPER);
    panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(margin, margin)
        .spacing(6, 4)
        .applyTo(panel);
    return panel;
  }

  /** A panel that scrolls up and down; its parent is the control to lay out. */
  public static Composite scrolling(Composite parent, int columns, int margin) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    Composite panel = panel(scroller, columns, margin);
    scroller.setContent(panel);
    scroller.addListener(SWT.Resize, event -> reflow(panel));
    return panel;
  }

  /** Lays out a control whose size has changed, and whatever scrolls it. */
  public static void reflow(Control control) {
    control.requestLayout();
    for (Control ancestor = control;
        ancestor.getParent() != null;
        ancestor = ancestor.getParent()) {
      if (ancestor.getParent() instanceof ScrolledComposite scroller) {
        scroller.setMinHeight(ancestor.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
      }
    }
  }

  /** Lays out a control that has appeared in a scrolling panel, and scrolls to it. */
  public static void scrollTo(Control control) {
    reflow(control);
    List<Control> nested = new ArrayList<>();
    for (Control inner = control; inner != null; inner = inner.getParent()) {
      if (inner.getParent() instanceof ScrolledComposite scroller) {
        scroller.layout(true, true);
        // GTK moves controls only later, so their places are taken from the layout.
        int top = nested.stream().mapToInt(part -> part.getLocation().y).sum();
        int needed = Math.min(top, top + control.getSize().y - scroller.getClientArea().height);
        scroller.setOrigin(0, Math.max(scroller.getOrigin().y, needed));
        return;
      }
      nested.add(inner);
    }
  }

  /** Lets a control take the free width, however long its content. */
  public static <C extends Control> C wide(C control, int span) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(span, 1)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Lets a control take all free space. */
  public static <C extends Control> C fill(C control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(control);
    return control;
  }

  /** Takes a control in a grid out of the layout, or puts it back. */
  public static void reveal(Control control, boolean visible) {
    ((GridData) control.getLayoutData()).exclude = !visible;
    control.setVisible(visible);
    control.requestLayout();
  }

  /** A plain label. */
  public static Label label(Composite parent, String text) {
    Label label = unthemed(new Label(parent, SWT.NONE));
    label.setText(literal(text));
    label.setForeground(INK);
    return label;
  }

  /** A grey text that wraps. */
  public static Label note(Composite parent, String text, int span) {
    Label label = wide(unthemed(new Label(parent, SWT.WRAP)), span);
    label.setText(literal(text));
    label.setForeground(MUTED);
    return label;
  }

  /** The title of a group of controls. */
  public static Label heading(Composite parent, String text, int span) {
    Label label = note(parent, text, span);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    label.setForeground(ACCENT);
    ((GridData) label.getLayoutData()).verticalIndent = parent.getChildren().length > 1 ? 8 : 0;
    return label;
  }

  /** A push button. */
  public static Button button(Composite parent, String text, String tip, Runnable action) {
    Button button = id(new Button(parent, SWT.PUSH), text);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A text to click, for where a button would take too much room. */
  public static Link link(Composite parent, String text, String tip, Runnable action) {
    Link link = id(unthemed(new Link(parent, SWT.NONE)), text);
    link.setText("<a>" + text + "</a>");
    link.setLinkForeground(ACCENT);
    link.setToolTipText(tip);
    link.setLayoutData(new GridData());
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }

  /** A button with an icon in a toolbar. */
  public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
    ToolItem item = id(new ToolItem(bar, SWT.PUSH), icon);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** A check box. */
  public static Button check(Composite parent, String text, String tip, Runnable action) {
    Button button = id(new Button(parent, SWT.CHECK), text);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A field that is applied on Enter, or when the focus leaves it. */
  public static Text field(Composite parent, String id, String tip, Runnable apply) {
    Text text = id(wide(new Text(parent, SWT.BORDER), 1), id);
    text.setToolTipText(tip);
    text.addListener(SWT.DefaultSelection, event -> apply.run());
    text.addListener(SWT.FocusOut, event -> apply.run());
    return text;
  }

  /** A list to choose from. The wheel leaves it alone, so that scrolling changes no study. */
  public static Combo combo(Composite parent, String id, String tip, Runnable action) {
    Combo combo = id(new Combo(parent, SWT.READ_ONLY), id);
    combo.setToolTipText(tip);
    combo.addListener(SWT.Selection, event -> action.run());
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    return combo;
  }

  /** Sets the items, and keeps the chosen one if it is among them. */
  public static void offer(Combo combo, List<String> items) {
    String chosen = combo.getText();
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(new String[0]));
    }
    combo.select(Math.max(0, items.indexOf(chosen)));
  }

  /** A table whose columns share the width by the given weights; its parent is to be laid out. */
  public static Table table(
      Composite parent, String id, List<String> titles, int style, int... weights) {
    Composite frame = new Composite(parent, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    frame.setLayout(layout);
    Table table = id(new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER | style), id);
    table.setHeaderVisible(true);
    for (int k = 0; k < weights.length; k++) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(titles.get(k));
      layout.setColumnData(column, new ColumnWeightData(weights[k], 30));
    }
    return table;
  }

  /** Sets the cells of a table without disturbing its selection. */
  public static void rows(Table table, List<List<String>> rows) {
    table.setItemCount(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      table.getItem(i).setText(rows.get(i).toArray(new String[0]));
    }
  }
}
