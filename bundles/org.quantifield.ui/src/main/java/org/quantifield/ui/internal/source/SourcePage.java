package org.quantifield.ui.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.TabsToSpacesConverter;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.AnnotationRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.DefaultAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.preview.Part;

/** The YAML text, with find, completion, and a marker on the line of each fault. */
public final class SourcePage {
  private static final String FAULT = "org.quantifield.ui.fault";
  // The spaces that the Tab key inserts.
  private static final int INDENT = 2;

  private final SourceViewer viewer;
  private final AnnotationModel markers = new AnnotationModel();
  private final List<Position> marked = new ArrayList<>();
  private final Composite page;
  private final FindBar finder;
  private final Table list;
  private List<Fault> faults = List.of();

  /**
   * @param part gives the mesh, whose groups are completed, to any thread
   */
  public SourcePage(Composite parent, IDocument document, Supplier<Optional<Part>> part) {
    page = Widgets.panel(parent, 1, 0);
    ((GridLayout) page.getLayout()).verticalSpacing = 0;
    finder = new FindBar(page, this::text);
    Widgets.button(
        finder.control(), "Complete", "List what may be typed here (Ctrl+Space)", this::complete);
    AnnotationRulerColumn icons = new AnnotationRulerColumn(18, new FaultIcons());
    icons.addAnnotationType(FAULT);
    LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    numbers.setForeground(Widgets.MUTED);
    CompositeRuler ruler = new CompositeRuler(4);
    ruler.addDecorator(0, icons);
    ruler.addDecorator(1, numbers);
    viewer = new SourceViewer(page, ruler, SWT.H_SCROLL | SWT.V_SCROLL | SWT.MULTI);
    Widgets.fill(viewer.getControl());
    viewer.configure(new Configuration(Completion.assistant(part)));
    viewer.appendVerifyKeyListener(
        event -> {
          if (event.keyCode == ' ' && event.stateMask == SWT.CTRL) {
            event.doit = false;
            complete();
          }
        });
    viewer.setDocument(document, markers);
    TabsToSpacesConverter spaces = new TabsToSpacesConverter();
    spaces.setNumberOfSpacesPerTab(INDENT);
    spaces.setLineTracker(new DefaultLineTracker());
    viewer.setTabsToSpacesConverter(spaces);
    StyledText text = Widgets.id(viewer.getTextWidget(), "source");
    text.setFont(JFaceResources.getTextFont());
    text.setLeftMargin(8);
    text.setData("org.eclipse.e4.ui.css.disabled", true);
    text.setBackground(Widgets.PAPER);
    text.setForeground(Widgets.INK);
    numbers.setBackground(Widgets.PAPER);
    ruler.setFont(text.getFont());
    text.addLineStyleListener(YamlColours::colour);
    text.addLineBackgroundListener(
        event -> {
          if (marked.stream()
              .anyMatch(line -> line.overlapsWith(event.lineOffset, event.lineText.length()))) {
            event.lineBackground = Widgets.FAULT_TINT;
          }
        });
    list = Widgets.table(page, "faults", List.of("Line", "Fault"), SWT.NONE, 6, 94);
    list.setHeaderVisible(false);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, 76).applyTo(list.getParent());
    list.addListener(
        SWT.Selection, event -> reveal(faults.get(Math.max(0, list.getSelectionIndex())).line()));
    Widgets.reveal(list.getParent(), false);
  }

  /** The control to lay out. */
  public Control control() {
    return page;
  }

  private StyledText text() {
    return viewer.getTextWidget();
  }

  /** Gives the focus to the text. */
  public void setFocus() {
    text().setFocus();
  }

  /** Gives the focus to the field that finds text. */
  public void find() {
    finder.begin();
  }

  private void complete() {
    setFocus();
    viewer.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
  }

  /** Marks the lines of some faults, and lists them if there are several. */
  public void show(List<Fault> found) {
    faults = found;
    markers.removeAllAnnotations();
    marked.clear();
    for (Fault fault : faults) {
      line(fault.line())
          .ifPresent(
              line -> {
                Position position = new Position(line.getOffset(), line.getLength());
                marked.add(position);
                markers.addAnnotation(new Annotation(FAULT, false, fault.problem()), position);
              });
    }
    Widgets.rows(
        list,
        faults.stream()
            .map(
                fault ->
                    List.of(fault.line() > 0 ? String.valueOf(fault.line()) : "", fault.problem()))
            .toList());
    Widgets.reveal(list.getParent(), faults.size() > 1);
    text().redraw();
  }

  /** Puts the caret on a line, counted from 1. */
  public void reveal(int number) {
    line(number)
        .ifPresent(
            line -> {
              viewer.setSelectedRange(line.getOffset(), 0);
              viewer.revealRange(line.getOffset(), 0);
            });
    viewer.getTextWidget().setFocus();
  }

  private Optional<IRegion> line(int number) {
    IDocument document = viewer.getDocument();
    try {
      int index = Math.min(number, document.getNumberOfLines()) - 1;
      // A bracket that never closes is reported at the end, on a line with nothing to mark.
      while (index > 0 && document.getLineInformation(index).getLength() == 0) {
        index--;
      }
      return index < 0 ? Optional.empty() : Optional.of(document.getLineInformation(index));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Shows a marker's text under the pointer, completes, and leaves undo to the editor. */
  private static final class Configuration extends SourceViewerConfiguration {
    private final IContentAssistant assistant;

    Configuration(IContentAssistant assistant) {
      this.assistant = assistant;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer source) {
      return assistant;
    }

    @Override
    public IAnnotationHover getAnnotationHover(ISourceViewer source) {
      return new DefaultAnnotationHover();
    }

    @Override
    public @Nullable IUndoManager getUndoManager(ISourceViewer source) {
      return null;
    }
  }
}
