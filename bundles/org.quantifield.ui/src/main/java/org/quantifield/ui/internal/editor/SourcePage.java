package org.quantifield.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.TabsToSpacesConverter;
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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.quantifield.ui.internal.parts.Widgets;

/** The YAML text, with a marker on the line of its fault. */
final class SourcePage {
  private static final String FAULT = "org.quantifield.ui.fault";
  // The spaces that the Tab key inserts.
  private static final int INDENT = 2;

  private final SourceViewer viewer;
  private final AnnotationModel markers = new AnnotationModel();
  private Optional<Position> marked = Optional.empty();

  SourcePage(Composite parent, IDocument document) {
    AnnotationRulerColumn icons = new AnnotationRulerColumn(18, new FaultIcons());
    icons.addAnnotationType(FAULT);
    LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    numbers.setForeground(Widgets.MUTED);
    CompositeRuler ruler = new CompositeRuler(4);
    ruler.addDecorator(0, icons);
    ruler.addDecorator(1, numbers);
    viewer = new SourceViewer(parent, ruler, SWT.H_SCROLL | SWT.V_SCROLL | SWT.MULTI);
    viewer.configure(new Configuration());
    viewer.setDocument(document, markers);
    TabsToSpacesConverter spaces = new TabsToSpacesConverter();
    spaces.setNumberOfSpacesPerTab(INDENT);
    spaces.setLineTracker(new DefaultLineTracker());
    viewer.setTabsToSpacesConverter(spaces);
    StyledText text = Widgets.id(viewer.getTextWidget(), "source");
    text.setFont(JFaceResources.getTextFont());
    text.setLeftMargin(8);
    ruler.setFont(text.getFont());
    text.addLineStyleListener(YamlColours::colour);
    text.addLineBackgroundListener(
        event -> {
          if (marked
              .filter(position -> position.overlapsWith(event.lineOffset, event.lineText.length()))
              .isPresent()) {
            event.lineBackground = Widgets.FAULT_TINT;
          }
        });
  }

  Control control() {
    return viewer.getControl();
  }

  void show(StudyCheck check) {
    markers.removeAllAnnotations();
    marked = line(check.line()).map(line -> new Position(line.getOffset(), line.getLength()));
    marked.ifPresent(
        position -> markers.addAnnotation(new Annotation(FAULT, false, check.problem()), position));
    viewer.getTextWidget().redraw();
  }

  /** Puts the caret on a line, counted from 1. */
  void reveal(int number) {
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

  /** Shows a marker's text under the pointer, and leaves undo to the editor. */
  private static final class Configuration extends SourceViewerConfiguration {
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
