package org.quantifield.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.quantifield.core.InputException;
import org.quantifield.simulation.Parameter;
import org.quantifield.study.internal.input.Study;
import org.quantifield.ui.internal.form.Edits;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.model.StudyInput;
import org.quantifield.ui.internal.parts.Faults;
import org.quantifield.ui.internal.parts.Waiting;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.yaml.YamlText;

/** Edits a study file through forms or as YAML, and checks it as it changes. */
public final class StudyEditor extends MultiPageEditorPart {
  // The pause in typing after which the study is checked.
  private static final int CHECK_DELAY_MILLIS = 250;

  private final List<FormPage> forms = new ArrayList<>();
  private StudyFiles files;
  private StudyDocument document;
  private SourcePage source;
  private CheckBar bar;
  private Worker reader;
  private Worker checker;
  private Edits edits;
  private Optional<StoredText> stored = Optional.empty();
  private Optional<Study> study = Optional.empty();
  private StudyCheck check = StudyCheck.failed("");
  private boolean refreshing;
  private boolean saving;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    files = Studies.add(((StudyInput) input).study());
    setPartName(input.getName());
  }

  @Override
  protected Composite createPageContainer(Composite parent) {
    Composite frame = Widgets.panel(parent, 1, 0);
    ((GridLayout) frame.getLayout()).verticalSpacing = 0;
    bar = new CheckBar(frame, files, this::showFault);
    return Widgets.fill(new Composite(frame, SWT.NONE));
  }

  @Override
  protected void createPages() {
    Composite pages = getContainer();
    reader = new Worker(pages);
    checker = new Worker(pages);
    document = new StudyDocument(pages, this::changed);
    edits =
        new Edits(
            pages,
            document::text,
            yaml -> document.replace(yaml.text()),
            reason -> Faults.show("Cannot Change the Study", reason),
            () -> {
              typed();
              refreshSoon();
            });
    add("Parameters", new ParametersPage(pages, this));
    add("Simulator", new SimulatorPage(pages, this));
    add("Method", new MethodPage(pages, this));
    add("Scenarios", new ScenariosPage(pages, this));
    source = new SourcePage(pages, document.document());
    source.control().setEnabled(false);
    setPageText(addPage(source.control()), "Source");
    bindStep(IWorkbenchCommandConstants.EDIT_UNDO, true);
    bindStep(IWorkbenchCommandConstants.EDIT_REDO, false);
    Studies.COMPUTED.listen(pages, changed -> reloadIf(changed.equals(files)));
    reloadIf(true);
  }

  private void add(String title, FormPage page) {
    forms.add(page);
    setPageText(addPage(page.control()), title);
  }

  private void bindStep(String command, boolean back) {
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            command,
            new AbstractHandler() {
              @Override
              public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
                if (settle()) {
                  document.step(back);
                }
                return null;
              }
            });
  }

  /** Takes over changes on disk, unless there are unsaved ones here. */
  private void reloadIf(boolean wanted) {
    if (wanted) {
      reader.submit(
          progress -> StoredText.read(files.file()),
          this::loaded,
          message -> show(StudyCheck.failed(message)));
    }
  }

  private void loaded(StoredText read) {
    boolean first = stored.isEmpty();
    if (first || !isDirty() && !stored.get().equals(read)) {
      stored = Optional.of(read);
      source.control().setEnabled(true);
      if (first) {
        document.load(read.text());
      } else {
        document.replace(read.text());
        Studies.SAVED.send(files);
      }
    }
    changed();
  }

  /**
   * Changes the text as one undoable step, off the UI thread. A refused change is shown in a
   * dialog.
   */
  void edit(UnaryOperator<YamlText> change) {
    edit(change, changed -> {});
  }

  /**
   * The same, and passes the new text to {@code done}. Call it only after the file has been read.
   */
  public void edit(UnaryOperator<YamlText> change, Consumer<YamlText> done) {
    edits.add(change, done);
    typed();
  }

  /** Does something as soon as the file has been read. */
  public void whenRead(Runnable action) {
    if (stored.isPresent()) {
      action.run();
    } else {
      Worker.once(
          getContainer(),
          "Cannot Open",
          () -> StoredText.read(files.file()),
          read -> {
            loaded(read);
            action.run();
          });
    }
  }

  private void changed() {
    typed();
    refreshSoon();
    String text = document.text();
    checker.submit(
        CHECK_DELAY_MILLIS,
        progress -> StudyCheck.of(files, text, progress),
        this::show,
        message -> show(StudyCheck.failed(message)));
  }

  private void show(StudyCheck next) {
    check = next;
    study = next.study().or(() -> study);
    bar.show(next);
    source.show(next);
    refreshSoon();
  }

  private void showFault() {
    setActivePage(forms.size());
    source.reveal(check.line());
  }

  /** Brings the visible form in step with the text, after the current event. */
  void refreshSoon() {
    if (refreshing) {
      return;
    }
    refreshing = true;
    Composite pages = getContainer();
    pages
        .getDisplay()
        .asyncExec(
            () -> {
              refreshing = false;
              int page = pages.isDisposed() || stored.isEmpty() ? -1 : getActivePage();
              if (page >= 0 && page < forms.size()) {
                edits.read(yaml -> forms.get(page).show(yaml, check.problem()));
              }
            });
  }

  /** The study as it last passed the check. */
  Optional<Study> study() {
    return study;
  }

  /** Whether the latest check could read the study, so that {@link #study} is up to date. */
  boolean isSound() {
    return check.study().isPresent();
  }

  Optional<Parameter> parameter(String name) {
    return study.stream()
        .flatMap(valid -> valid.parameters().stream())
        .filter(parameter -> parameter.name().equals(name))
        .findFirst();
  }

  void typed() {
    firePropertyChange(PROP_DIRTY);
  }

  void commit() {
    forms.forEach(FormPage::commit);
  }

  /** Waits until all that was typed is in the text. False if the editor was closed meanwhile. */
  private boolean settle() {
    commit();
    return edits.finish();
  }

  @Override
  protected void pageChange(int index) {
    commit();
    super.pageChange(index);
    refreshSoon();
  }

  @Override
  public void setFocus() {
    super.setFocus();
    reloadIf(true);
  }

  @Override
  public boolean isDirty() {
    return stored.filter(file -> !file.text().equals(document.text())).isPresent()
        || stored.isPresent() && edits.isBusy()
        || forms.stream().anyMatch(FormPage::isPending);
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // Events are handled while saving waits for the disk, so another Ctrl+S may arrive.
    if (saving) {
      monitor.setCanceled(true);
    } else if (stored.isPresent()) {
      saving = true;
      try {
        if (settle()) {
          save(monitor);
        }
      } finally {
        saving = false;
      }
    }
  }

  private void save(IProgressMonitor monitor) {
    StoredText before = stored.get();
    String text = document.text();
    reader.cancel();
    try {
      if (Waiting.on(() -> before.isStale(files.file()))
          && !MessageDialog.openQuestion(
              getSite().getShell(),
              "The File Has Changed",
              Widgets.literal(
                  "Another program has changed " + files.file() + ". Overwrite its changes?"))) {
        monitor.setCanceled(true);
        return;
      }
      stored = Optional.of(Waiting.on(() -> before.write(files.file(), text)));
      reader.cancel();
      typed();
      Studies.SAVED.send(files);
    } catch (InputException e) {
      monitor.setCanceled(true);
      Faults.show(
          "Cannot Save",
          e.origin() + ": " + e.problem() + ". Your changes are still in the editor.");
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false; // Paths in a study are relative to its folder.
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException();
  }
}
