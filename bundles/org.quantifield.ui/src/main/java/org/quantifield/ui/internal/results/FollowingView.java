package org.quantifield.ui.internal.results;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.parts.Placeholder;

/** A view of what the current study's field viewer shows. */
public abstract class FollowingView extends ViewPart {
  private final String hint;
  private Placeholder placeholder;
  private Optional<Shown> shown = Optional.empty();

  /**
   * @param hint what stands there while no results are open
   */
  protected FollowingView(String hint) {
    this.hint = hint;
  }

  /** Makes the controls, in a parent that one control fills. */
  protected abstract void create(Composite parent);

  /** Shows other results, or another field of the same. */
  protected abstract void show(Shown next, Optional<Shown> before);

  /** Lets go of results that are no longer shown. */
  protected void forget() {}

  @Override
  public final void createPartControl(Composite parent) {
    placeholder = new Placeholder(parent, hint);
    create(placeholder.content());
    parent.addListener(
        SWT.Dispose,
        event -> {
          if (!PlatformUI.getWorkbench().isClosing()) {
            forget();
          }
        });
    Shown.CHANGED.listen(parent, this::follow);
    Studies.CHOSEN.listen(
        parent, study -> follow(ResultEditor.current().flatMap(ResultEditor::shown)));
    follow(ResultEditor.current().flatMap(ResultEditor::shown));
  }

  private void follow(Optional<Shown> next) {
    Optional<Shown> before = shown;
    shown = next;
    if (next.isPresent()) {
      show(next.get(), before);
    } else {
      forget();
      placeholder.hint(hint);
    }
  }

  /** What the viewer shows. */
  protected final Optional<Shown> shown() {
    return shown;
  }

  /** Switches between the controls and a hint. */
  protected final Placeholder placeholder() {
    return placeholder;
  }

  @Override
  public final void setFocus() {
    placeholder.setFocus();
  }
}
