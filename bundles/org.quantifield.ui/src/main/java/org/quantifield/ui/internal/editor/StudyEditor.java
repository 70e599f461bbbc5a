package org.quantifield.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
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
import org.quantifield.ui.internal.change.StudyChange;
import org.quantifield.ui.internal.form.Edits;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.model.StudyInput;
import org.quantifield.ui.internal.pages.FormPage;
import org.quantifield.ui.internal.pages.Pages;
import org.quantifield.ui.internal.parts.Faults;
import org.quantifield.ui.internal.parts.Waiting;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.source.Fault;
import org.quantifield.ui.internal.source.FaultSearch;
import org.quantifield.ui.internal.source.SourcePage;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/** Edits a study file through forms or as YAML, and checks it as it changes. */
public final class StudyEditor extends MultiPageEditorPart implements EditedStudy {
  // The pause in typing after which the study is checked.
  private static final int CHECK_DELAY_MILLIS = 250;

  private final List<FormPage> forms = new ArrayList<>();
  private StudyFiles files;
  private StudyDocument document;
  private DeckEdits decks;
  private SourcePage source;
  private CheckBar bar;
  private Worker reader;
  private Worker checker;
  private Edits edits;
  private Optional<StoredText> stored = Optional.empty();
  private volatile StudyCheck check = StudyCheck.failed("");
  private boolean opened;
  private List<String> reviewed = List.of();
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
    bar = new CheckBar(frame, files, this::showFault, this::showMadeUp);
    return Widgets.fill(new Composite(frame, SWT.NONE));
  }

  @Override
  protected void createPages() {
    Composite pages = getContainer();
    reader = new Worker(pages);
    checker = new Worker(pages);
    document = new StudyDocument(pages, this::changed);
    decks = new DeckEdits(document, this::decksChanged);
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
    Pages.create(pages, this).forEach(this::add);
    source = new SourcePage(pages, document.document(), this::part);
    source.control().setEnabled(false);
    setPageText(addPage(source.control()), "Source");
    bind(IWorkbenchCommandConstants.EDIT_UNDO, () -> step(true));
    bind(IWorkbenchCommandConstants.EDIT_REDO, () -> step(false));
    bind(
        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
        () -> {
          setActivePage(forms.size());
          source.find();
        });
    Studies.COMPUTED.listen(pages, changed -> reloadIf(changed.equals(files)));
    reloadIf(true);
  }

  private void add(String title, FormPage page) {
    forms.add(page);
    setPageText(addPage(page.control()), title);
  }

  private void bind(String command, Runnable action) {
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            command,
            new AbstractHandler() {
              @Override
              public @Nullable Object execute(ExecutionEvent event) {
                action.run();
                return null;
              }
            });
  }

  private void step(boolean back) {
    if (settle()) {
      decks.step(back);
    }
  }

  /** Saves the study that goes with the new decks. */
  private void decksChanged() {
    changed();
    // Saving waits for the queue of edits, which may be what has called this.
    getContainer().getDisplay().asyncExec(() -> doSave(new NullProgressMonitor()));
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

  /** Call it only after the file has been read. */
  @Override
  public void edit(UnaryOperator<YamlText> change, Consumer<YamlText> done) {
    edits.add(text -> MadeUpValues.afterEdit(text, change.apply(text)), done);
    typed();
  }

  @Override
  public void editWithDecks(Function<YamlText, StudyChange> change, Consumer<YamlText> done) {
    AtomicReference<String> before = new AtomicReference<>();
    AtomicReference<StudyChange> made = new AtomicReference<>();
    edit(
        text -> {
          before.set(text.text());
          made.set(change.apply(text));
          return made.get().text();
        },
        after -> {
          if (decks.complete(before.get(), made.get().files())) {
            done.accept(after);
          }
        });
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
    StudyCheck before = check;
    checker.submit(
        CHECK_DELAY_MILLIS,
        progress -> StudyCheck.of(files, text, before, progress),
        first -> {
          show(first);
          if (first.isFaulty()) {
            checker.follow(
                progress -> FaultSearch.all(files, text, progress),
                all -> show(all.size() > 1 ? first.with(all) : first),
                message -> show(first));
          }
        },
        message -> show(StudyCheck.failed(message)));
  }

  private void show(StudyCheck next) {
    check = next;
    bar.show(next);
    source.show(next.faults());
    refreshSoon();
  }

  private void showFault() {
    setActivePage(forms.size());
    check.faults().stream()
        .mapToInt(Fault::line)
        .filter(line -> line > 0)
        .findFirst()
        .ifPresent(source::reveal);
  }

  /** Goes to the first made-up value, or to the next if the last visit left them all. */
  private void showMadeUp() {
    List<List<String>> all = check.madeUp();
    if (all.isEmpty()) {
      return;
    }
    List<String> path = all.get((all.indexOf(reviewed) + 1) % all.size());
    reviewed = path;
    int page = 0;
    while (page < forms.size() && !forms.get(page).review(path)) {
      page++;
    }
    setActivePage(page);
    refreshSoon();
  }

  @Override
  public void refreshSoon() {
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
              if (!pages.isDisposed() && stored.isPresent() && getActivePage() < forms.size()) {
                edits.read(this::refresh);
              }
            });
  }

  private void refresh(Optional<YamlText> yaml) {
    if (!opened && getActivePage() == 0) {
      setActivePage(yaml.map(Pages::first).orElse(0));
    }
    opened = true;
    int page = getActivePage();
    if (page >= 0 && page < forms.size()) {
      forms.get(page).show(yaml, check.faults().stream().map(Fault::problem).toList());
    }
  }

  @Override
  public StudyFiles files() {
    return files;
  }

  @Override
  public List<Parameter> parameters() {
    return check.parameters();
  }

  @Override
  public List<String> parameterNames(YamlText text) {
    return Stream.concat(
            text.keys(List.of("parameters")).stream(), check.added().stream().map(Parameter::name))
        .distinct()
        .toList();
  }

  @Override
  public Optional<Part> part() {
    return check.part();
  }

  @Override
  public Optional<String> settledText() {
    return settle() ? Optional.of(document.text()) : Optional.empty();
  }

  @Override
  public void typed() {
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  public void commit() {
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
    if (index == forms.size()) {
      source.setFocus();
    }
    refreshSoon();
  }

  @Override
  public void setFocus() {
    if (getActivePage() == forms.size()) {
      source.setFocus();
    } else {
      super.setFocus();
    }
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
