package org.quantifield.ui.internal.app;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.quantifield.ui.internal.model.Parts;

/** Studies on the left, editors in the middle with their details below, what-if on the right. */
public final class StudyPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addView(Parts.WHAT_IF, IPageLayout.RIGHT, 0.76f, editors);
    IFolderLayout below = layout.createFolder("details", IPageLayout.BOTTOM, 0.67f, editors);
    List.of(Parts.RUNS, Parts.SCATTER, Parts.POINT, Parts.CHARTS).forEach(below::addView);
    layout.addView(Parts.STUDIES, IPageLayout.LEFT, 0.2f, editors);
  }
}
