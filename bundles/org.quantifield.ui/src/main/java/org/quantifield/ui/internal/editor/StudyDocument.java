package org.quantifield.ui.internal.editor;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** The text of an open study, with its history. */
final class StudyDocument {
  // The most changes that can be undone.
  private static final int UNDO_STEPS = 500;

  private final IDocument document = new Document();
  private final IDocumentUndoManager history;

  /** A document that lives as long as its owner. */
  StudyDocument(Widget owner, Runnable changed) {
    DocumentUndoManagerRegistry.connect(document);
    history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    history.connect(this);
    history.setMaximalUndoLevel(UNDO_STEPS);
    document.addDocumentListener(
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {}

          @Override
          public void documentChanged(DocumentEvent event) {
            changed.run();
          }
        });
    owner.addListener(
        SWT.Dispose,
        event -> {
          history.disconnect(this);
          DocumentUndoManagerRegistry.disconnect(document);
        });
  }

  IDocument document() {
    return document;
  }

  /** The text with line feeds only, whatever line ends were pasted. */
  String text() {
    return document.get().replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Starts again from a text. */
  void load(String text) {
    document.set(text);
    history.reset();
  }

  /** Makes one undoable step, which touches only the range that differs. */
  void replace(String next) {
    String old = document.get();
    int shorter = Math.min(old.length(), next.length());
    int head = 0;
    while (head < shorter && old.charAt(head) == next.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && old.charAt(old.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
      tail++;
    }
    if (old.equals(next)) {
      return;
    }
    history.beginCompoundChange();
    try {
      document.replace(
          head, old.length() - head - tail, next.substring(head, next.length() - tail));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    } finally {
      history.endCompoundChange();
    }
  }

  /** Takes a step back, or forward, if there is one. */
  void step(boolean back) {
    history.commit();
    try {
      if (back && history.undoable()) {
        history.undo();
      } else if (!back && history.redoable()) {
        history.redo();
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }
}
