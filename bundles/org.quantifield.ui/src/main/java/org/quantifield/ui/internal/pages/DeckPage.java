package org.quantifield.ui.internal.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.FileStamp;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.starter.NewStudy;
import org.quantifield.study.internal.starter.SolverStudy;
import org.quantifield.ui.internal.change.Deck;
import org.quantifield.ui.internal.change.Formulas;
import org.quantifield.ui.internal.change.Placeholders;
import org.quantifield.ui.internal.change.Uncertainty;
import org.quantifield.ui.internal.coupling.DeckLine;
import org.quantifield.ui.internal.coupling.Excerpt;
import org.quantifield.ui.internal.coupling.TextView;
import org.quantifield.ui.internal.coupling.TrialDialog;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.parts.FileChoosers;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.rows.ParameterRows;
import org.quantifield.ui.internal.rows.ProgramRows;

/** A solver's input deck, in which a click makes a number a parameter. */
final class DeckPage extends FormPage {
  /** The decks of the study, and the one that is shown. */
  private record Loaded(String stamp, List<Path> files, Optional<Deck> deck, Excerpt excerpt) {
    static final Loaded NOTHING = new Loaded("", List.of(), Optional.empty(), Excerpt.of(""));
  }

  private final Combo files;
  private final TextView view;
  private final RowsPanel details;
  private final Worker reader;
  private Loaded loaded = Loaded.NOTHING;
  private int caret = -1;
  private String typedName = "";

  DeckPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    Composite left = column(55);
    files =
        Widgets.wide(Widgets.combo(left, "deck.file", "The deck to show", editor::refreshSoon), 1);
    view = new TextView(left, "deck", this::pointAt);
    details = rows(column(45));
    reader = new Worker(left);
  }

  private void pointAt(int offset) {
    editor().commit();
    caret = offset;
    typedName = "";
    editor().refreshSoon();
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form simulator = forms.get().at("simulator");
    load(simulator.get("templates"));
    Placeholders syntax = Placeholders.of(simulator.get("delimiters"));
    List<String> names = simulator.top().at("parameters").keys();
    view.colour(
        line ->
            syntax.using(names, line).stream()
                .map(found -> new Point(found.start(), found.end()))
                .toList());
    view.highlight(0, 0);
    if (loaded.deck.isEmpty()) {
      simulator.heading("Input deck");
      simulator.note(
          "Choose the solver's input file, and mark its uncertain numbers in a copy of it.");
      simulator.button("deck", "Choose a Deck…", "The original stays as it is", this::addDeck);
    } else {
      chosen(simulator, loaded.deck.get(), syntax, names);
    }
    simulator.heading("Solver");
    ProgramRows.addCommand(simulator, "required");
    if (OutputNames.simulatorType(simulator.yaml()).equals("command")) {
      List<String> outputs = OutputNames.simulated(simulator.yaml());
      simulator.button(
          "try",
          "Try One Run…",
          "Run the solver once, see its files, and pick results from them",
          () -> TrialDialog.open(editor()));
      simulator.note(
          outputs.isEmpty()
              ? "There is no output yet. Pick one from the files of a trial run."
              : "Outputs: " + Names.list(outputs));
    }
    details.show(simulator.rows());
  }

  /** The rows of the placeholder or the number under the caret. */
  private void chosen(Form form, Deck deck, Placeholders syntax, List<String> names) {
    Optional<DeckLine> line =
        caret < 0 || caret > deck.text().length()
            ? Optional.empty()
            : Optional.of(new DeckLine(deck, caret, syntax, names));
    Optional<Placeholders.Found> placeholder = line.flatMap(DeckLine::placeholder);
    Optional<DeckLine.Marked> number = line.flatMap(DeckLine::number);
    if (placeholder.isPresent()) {
      view.highlight(placeholder.get().start(), placeholder.get().end());
      for (String name : names) {
        if (Formulas.uses(placeholder.get().formula(), name)) {
          form.heading("Parameter " + name);
          new ParameterRows(form, editor(), name, "").addDistribution();
        }
      }
    } else if (number.isPresent()) {
      DeckLine.Marked found = number.get();
      view.highlight(found.start(), found.end());
      String suggested = Uncertainty.freeName(form.yaml(), found.name());
      form.heading("The number " + deck.text().substring(found.start(), found.end()).strip());
      form.add(
          FormRow.text(
              "deck.name",
              "Name",
              "Of the new parameter",
              suggested,
              typedName,
              name -> typedName = name));
      form.button(
          "mark",
          "Make Uncertain",
          "Put a parameter in its place. This saves the deck and the study",
          () -> mark(deck, found, syntax, typedName.isEmpty() ? suggested : typedName));
    } else {
      form.heading("Uncertain numbers");
      form.note("Click a number in the deck to make it a parameter, or a placeholder to edit it.");
    }
  }

  private void mark(Deck deck, DeckLine.Marked number, Placeholders syntax, String name) {
    editor()
        .editWithDecks(
            text -> number.asParameter(text, deck, syntax, name),
            changed -> caret = number.start() + 1);
  }

  private void addDeck() {
    Path folder = editor().folder();
    List<String> path = List.of("simulator", "templates");
    FileChoosers.file(control().getShell(), "Input Deck")
        .ifPresent(
            file ->
                Worker.once(
                    control(),
                    "Cannot Copy the Deck",
                    () -> YamlWords.text(NewStudy.spell(SolverStudy.copy(file, folder), folder)),
                    copy -> editor().edit(text -> text.set(path, "[" + copy + "]"))));
  }

  private void load(Setting templates) {
    Path folder = editor().folder();
    Loaded known = loaded;
    int index = Math.max(0, files.getSelectionIndex());
    reader.submit(
        progress -> {
          List<Path> all = Deck.listed(templates, folder);
          if (all.isEmpty()) {
            return Loaded.NOTHING;
          }
          Path file = all.get(Math.min(index, all.size() - 1));
          String stamp = all + " " + file + " " + FileStamp.of(file).text();
          if (stamp.equals(known.stamp)) {
            return known;
          }
          Deck deck = Deck.read(file);
          return new Loaded(stamp, all, Optional.of(deck), Excerpt.of(deck.text()));
        },
        this::take,
        message -> take(Loaded.NOTHING));
  }

  private void take(Loaded read) {
    Widgets.offer(
        files, read.files.stream().map(file -> NewStudy.spell(file, editor().folder())).toList());
    Widgets.reveal(files, read.files.size() > 1);
    if (!read.stamp.equals(loaded.stamp)) {
      boolean sameFile = read.deck.map(Deck::file).equals(loaded.deck.map(Deck::file));
      caret = sameFile ? caret : -1;
      loaded = read;
      view.show(read.excerpt, sameFile);
      editor().refreshSoon();
    }
  }
}
