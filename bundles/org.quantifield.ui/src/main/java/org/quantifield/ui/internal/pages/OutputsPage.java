package org.quantifield.ui.internal.pages;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.internal.Names;
import org.quantifield.ui.internal.change.Renames;
import org.quantifield.ui.internal.change.StudyChange;
import org.quantifield.ui.internal.coupling.TrialDialog;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.yaml.YamlText;

/** The simulator's outputs: what they are called, how they are fitted, and where they are read. */
final class OutputsPage extends FormPage {
  private static final String KEY = "outputs";
  private static final List<String> SOURCES = List.of("simulator", KEY);

  private final EntryList list;
  private final Button add;
  private final RowsPanel details;
  private String type = "";

  OutputsPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    list = new EntryList(column(45), editor, KEY, List.of("Output", "Title", "Unit"), 35, 45, 20);
    add =
        list.addButtons(
            "an output",
            this::add,
            name ->
                editor.edit(
                    text ->
                        text.prune(List.of(KEY, name), 0).remove(YamlText.below(SOURCES, name))));
    details = rows(column(55));
  }

  private void add() {
    if (type.equals("command")) {
      TrialDialog.open(editor());
    } else {
      list.add("output", text -> "{}");
    }
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form form = forms.get();
    YamlText text = form.yaml();
    type = OutputNames.simulatorType(text);
    List<String> simulated = OutputNames.simulated(text);
    List<String> all = OutputNames.withQuantities(text);
    List<String> unknown =
        form.at(KEY).keys().stream().filter(name -> Names.find(name, all).isEmpty()).toList();
    Form labels = form.at(KEY);
    list.show(
        Stream.concat(simulated.stream(), unknown.stream())
            .map(
                name ->
                    EntryList.Entry.named(
                        name,
                        labels.at(name).shown("title", ""),
                        labels.at(name).shown("unit", "")))
            .toList(),
        Stream.concat(text.keys(SOURCES).stream(), unknown.stream()).toList());
    add.setEnabled(type.equals("command") || simulated.isEmpty() && !type.equals("recorded"));
    String name = list.chosen();
    if (name.isEmpty()) {
      form.heading("Outputs");
      form.note(
          switch (type) {
            case "command" -> "Add tries one run, and lets you pick results from its files.";
            case "recorded" -> "Make a column an output on the Model page.";
            default ->
                "This simulator names its outputs itself. Add one of its names to give it a title and a unit.";
          });
    } else {
      if (text.keys(SOURCES).contains(name) || unknown.contains(name)) {
        form.add(
            list.nameRow(
                "Quantities and limits follow a new name",
                (old, next) -> new StudyChange(Renames.output(old, all, name, next), List.of())));
      } else {
        form.heading("Output " + name);
      }
      Form label = OutputNames.addLabels(form, name);
      label.choice(
          "transform",
          "Transform",
          "Whether the surrogate fits the logarithm, which suits a positive output that spans decades",
          "auto",
          List.of("none", "log"));
      label.rest();
      source(form.at("simulator").at(KEY), name);
    }
    details.show(form.rows());
  }

  private void source(Form outputs, String name) {
    if (!outputs.get(name).isMap()) {
      return;
    }
    Form output = outputs.atEntry(name);
    output.heading("Where it is read");
    boolean command = type.equals("command");
    if (command) {
      output.text("file", "File", "what the solver prints", "A file in the run's folder");
    } else if (output.get("fileColumn").isPresent()) {
      output.text("fileColumn", "Files in", "", "The column that names each run's file");
    } else if (output.get("column").isPresent()) {
      output.text("column", "Column", "", "Its name or number");
    }
    if (output.get("pattern").isPresent()) {
      output.text("pattern", "Pattern", "", "A regular expression. Its group is the number");
      output.choice(
          "match",
          "Match",
          "Which of several counts",
          "the only one",
          List.of("first", "last", "all"));
    } else if (command || output.get("fileColumn").isPresent()) {
      output.text("field", "Field", "the only one", "Its name in the file");
      output.text("component", "Component", "none", "Such as x, magnitude or mises");
    }
    output.rest("time", "loadStep");
  }
}
