package org.quantifield.ui.internal.start;

import java.util.List;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.quantifield.study.internal.starter.Starter;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.RunJob;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.ReadOnlyEditor;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/** The page of the first start: examples that run in one click. */
public final class WelcomeEditor extends ReadOnlyEditor {
  private static final IEditorInput INPUT = new Input();

  private Composite page;

  /** Shows the page. */
  public static void open() {
    Parts.editor(INPUT, Parts.WELCOME);
  }

  @Override
  public void createPartControl(Composite parent) {
    page = Widgets.scrolling(parent, 2, 16);
    ((GridLayout) page.getLayout()).horizontalSpacing = 12;
    Widgets.heading(page, "Welcome to Quantifield", 2).setFont(JFaceResources.getHeaderFont());
    Widgets.note(
        page, "See how uncertain inputs scatter a simulation result over the whole mesh.", 2);
    Worker.once(page, "Cannot List the Examples", Starter::all, this::offer);
  }

  private void offer(List<Starter> starters) {
    Widgets.heading(page, "Begin here", 2);
    Button first =
        line("Run an Example", starters.get(0).description(), () -> run(starters.get(0)));
    first.setImage(Icons.image("run"));
    first.setToolTipText("Copy it to " + Examples.home() + ", run it, and show its field");
    line(
            "New Study…",
            "From your own mesh, solver or table of runs, or from another example.",
            NewStudyWizard::open)
        .setImage(Icons.image("new"));
    Widgets.heading(page, "More examples", 2);
    for (Starter starter : starters.subList(1, starters.size())) {
      line(starter.name(), starter.description(), () -> run(starter));
    }
    Widgets.reflow(page);
  }

  private Button line(String label, String text, Runnable action) {
    Button button = Widgets.button(page, label, text, action);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    Widgets.note(page, text, 1).setForeground(Widgets.INK);
    return button;
  }

  private void run(Starter starter) {
    Worker.once(
        page,
        "Cannot Copy the Example",
        () -> Examples.copy(starter, Examples.home()),
        file -> {
          StudyFiles study = Studies.add(StudyFiles.of(file));
          Parts.openStudy(study);
          RunJob.start(study);
          getSite().getPage().closeEditor(this, false);
        });
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  /** The page has no file, and is not restored. */
  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.descriptor("point");
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return "Examples, and the way to a new study";
    }
  }
}
