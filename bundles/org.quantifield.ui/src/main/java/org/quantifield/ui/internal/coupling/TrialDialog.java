package org.quantifield.ui.internal.coupling;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.simulation.internal.execution.FolderSimulator;
import org.quantifield.study.internal.starter.NewStudy;
import org.quantifield.ui.internal.change.Deck;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.yaml.YamlText;

/**
 * Tries one run, shows its files, and adds the fields and numbers that the user picks as outputs.
 */
public final class TrialDialog extends Dialog {
  private static final List<String> OUTPUTS = List.of("simulator", "outputs");
  private static final int MAX_TEXT_BYTES = 64 << 20;

  /** A file as it is shown: its fields if it has any, or else its text. */
  private record Content(List<FieldChoice> fields, String text, Excerpt excerpt) {
    static Content of(String text) {
      return new Content(List.of(), text, Excerpt.of(text));
    }
  }

  private final EditedStudy editor;
  private Label status;
  private Label advice;
  private Table files;
  private Table fields;
  private TextView view;
  private Text name;
  private Button history;
  private Button add;
  private Button again;
  private Worker runner;
  private Worker reader;
  private Optional<Trial> trial = Optional.empty();
  private Content content = Content.of("");
  private Optional<Function<Boolean, String>> picked = Optional.empty();

  private TrialDialog(EditedStudy editor) {
    super(Parts.shell());
    this.editor = editor;
  }

  /** Opens the dialog, which starts the solver. Closing it stops the solver. */
  public static void open(EditedStudy editor) {
    new TrialDialog(editor).open();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Try One Run");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite area = Widgets.panel(parent, 2, 10);
    GridDataFactory.fillDefaults().grab(true, true).hint(900, 560).applyTo(area);
    status = Widgets.id(Widgets.note(area, "", 2), "trial.status");
    files = Widgets.table(area, "trial.files", List.of("File", "Size"), SWT.NONE, 76, 24);
    GridDataFactory.fillDefaults().grab(false, true).hint(320, 40).applyTo(files.getParent());
    files.addListener(SWT.Selection, event -> read());
    Composite right = Widgets.fill(Widgets.panel(area, 1, 0));
    fields =
        Widgets.table(
            right, "trial.fields", List.of("Field", "Component", "Values"), SWT.NONE, 25, 20, 55);
    Widgets.fill(fields.getParent());
    fields.addListener(SWT.Selection, event -> pickField());
    view = new TextView(right, "trial.text", this::pickNumber);
    advice = Widgets.note(area, "", 2);
    Composite bar = Widgets.wide(Widgets.panel(area, 6, 0), 2);
    Widgets.label(bar, "Name");
    name = Widgets.id(Widgets.wide(new Text(bar, SWT.BORDER), 1), "trial.name");
    history =
        Widgets.check(bar, "Whole history", "Read it at all times, not only the last", () -> {});
    add = Widgets.button(bar, "Add as Output", "Read this result from every run", this::add);
    again = Widgets.button(bar, "Run Again", "Start the solver anew", () -> run(true));
    Widgets.button(
        bar, IDialogConstants.CLOSE_LABEL, "This stops a run that is under way", this::close);
    parent.getShell().setDefaultButton(add);
    runner = new Worker(area);
    reader = new Worker(area);
    area.getDisplay().asyncExec(() -> run(false));
    show(content);
    return area;
  }

  private void run(boolean anew) {
    Optional<String> text = editor.settledText();
    if (text.isEmpty() || status.isDisposed()) {
      return;
    }
    StudyFiles study = editor.files();
    trial = Optional.empty();
    reader.cancel();
    files.removeAll();
    show(Content.of(""));
    again.setEnabled(false);
    say("Running the solver once, at the centre of the ranges…", Widgets.INK);
    runner.submit(
        progress -> Trial.run(study, text.get(), anew, progress),
        this::ended,
        message -> {
          again.setEnabled(true);
          say(message, Widgets.FAULT);
        });
  }

  private void ended(Trial run) {
    trial = Optional.of(run);
    again.setEnabled(true);
    boolean failed = !run.failure().isEmpty();
    String time =
        Double.isNaN(run.seconds()) ? "" : " in " + Numbers.rounded(run.seconds(), 2) + " s";
    say(
        (failed
                ? "The run failed: " + run.failure().lines().findFirst().orElse("")
                : "The run finished" + time + ".")
            + "\nIts folder is "
            + run.folder(),
        failed ? Widgets.FAULT : Widgets.INK);
    Widgets.rows(
        files, run.files().stream().map(file -> List.of(file.name(), size(file))).toList());
    List<String> names = run.files().stream().map(Trial.RunFile::name).toList();
    files.setSelection(failed ? Math.max(0, names.indexOf(FolderSimulator.LOG)) : 0);
    read();
  }

  private static String size(Trial.RunFile file) {
    double kilobytes = file.bytes() / 1e3;
    return file.name().equals(".")
        ? "case"
        : kilobytes < 1
            ? file.bytes() + " B"
            : kilobytes < 1000
                ? Math.round(kilobytes) + " kB"
                : Numbers.rounded(kilobytes / 1e3, 3) + " MB";
  }

  private void say(String text, Color colour) {
    status.setText(Widgets.literal(text));
    status.setForeground(colour);
    status.requestLayout();
  }

  private Optional<String> fileName() {
    return trial
        .filter(run -> files.getSelectionIndex() >= 0)
        .map(run -> run.files().get(files.getSelectionIndex()).name());
  }

  private void read() {
    show(Content.of(""));
    fileName()
        .map(file -> trial.orElseThrow().folder().resolve(file))
        .ifPresent(file -> reader.submit(progress -> read(file), this::show, this::advise));
  }

  private static Content read(Path file) {
    boolean text = Files.isRegularFile(file) && Deck.isText(file);
    List<FieldChoice> offered = List.of();
    if (Trial.holdsFields(file) || !text) {
      try {
        offered = FieldChoice.in(file);
      } catch (InputException e) {
        if (!text) {
          throw e;
        }
      }
    }
    return offered.isEmpty() && text
        ? Content.of(TextFiles.read(file, MAX_TEXT_BYTES))
        : new Content(offered, "", Excerpt.of(""));
  }

  private void show(Content next) {
    content = next;
    boolean listed = !next.fields.isEmpty();
    fields.deselectAll();
    Widgets.rows(
        fields,
        next.fields.stream()
            .map(one -> List.of(one.field(), one.component(), one.values()))
            .toList());
    view.show(next.excerpt, false);
    view.highlight(0, 0);
    Widgets.reveal(fields.getParent(), listed);
    Widgets.reveal(view.control(), !listed);
    pick(Optional.empty(), "", false);
    advise(
        listed
            ? "Choose a field to read it from every run."
            : next.text.isBlank() ? "" : "Click a number to read it from every run.");
  }

  private void advise(String text) {
    advice.setText(Widgets.literal(text));
    advice.requestLayout();
  }

  private void pickField() {
    if (fields.getSelectionIndex() >= 0) {
      FieldChoice choice = content.fields.get(fields.getSelectionIndex());
      boolean whole = choice.component().matches("|mises|magnitude");
      pick(
          Optional.of(choice::keys),
          choice.field() + (whole ? "" : "_" + choice.component()),
          choice.timed());
    }
  }

  private void pickNumber(int offset) {
    String text = content.text;
    pick(Optional.empty(), "", false);
    Optional<MatchResult> number = offset < 0 ? Optional.empty() : Numerals.at(text, offset);
    view.highlight(
        number.map(MatchResult::start).orElse(0), number.map(MatchResult::end).orElse(0));
    if (number.isEmpty()) {
      reader.cancel();
      return;
    }
    reader.submit(
        progress -> NumberPattern.at(text, offset),
        found -> {
          pick(
              found.map(pattern -> all -> pattern.keys()),
              found.map(NumberPattern::name).orElse(""),
              false);
          advise(
              found
                  .map(TrialDialog::describe)
                  .orElse(
                      "Nothing before this number tells it from others. Pick the first or the last of its kind."));
        },
        this::advise);
  }

  private static String describe(NumberPattern found) {
    return found.numeral()
        + " will be found by the text before it"
        + (found.match().isEmpty()
            ? "."
            : ", at the " + found.match() + " place where that stands.");
  }

  private void pick(Optional<Function<Boolean, String>> keys, String suggested, boolean timed) {
    picked = keys;
    name.setText(keys.isEmpty() ? "" : NewStudy.identifier(suggested));
    name.setEnabled(keys.isPresent());
    add.setEnabled(keys.isPresent());
    history.setEnabled(timed);
  }

  private void add() {
    String wanted = name.getText().isBlank() ? "result" : name.getText().strip();
    String yaml =
        "{file: %s, %s}"
            .formatted(
                YamlWords.text(fileName().orElseThrow()),
                picked.orElseThrow().apply(history.getSelection()));
    add.setEnabled(false);
    editor.edit(
        text -> {
          String free = NewStudy.unused(wanted, OutputNames.withQuantities(text));
          return text.set(YamlText.below(OUTPUTS, free), yaml);
        },
        changed -> {
          if (!advice.isDisposed()) {
            advise("The study's outputs are now: " + Names.list(changed.keys(OUTPUTS)) + ".");
          }
        });
  }
}
