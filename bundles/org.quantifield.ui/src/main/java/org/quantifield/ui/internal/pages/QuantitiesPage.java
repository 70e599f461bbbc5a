package org.quantifield.ui.internal.pages;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.input.QuantityDefinition;
import org.quantifield.ui.internal.change.Renames;
import org.quantifield.ui.internal.change.StudyChange;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.FormRow;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.preview.MeshPreview;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/** The quantities that are taken from each sample of an output. */
final class QuantitiesPage extends FormPage {
  private static final String KEY = "quantities";
  private static final String MAP = "keep the map";
  private static final String POINT = "at a point";
  private static final String ALL_TIMES = "keep as it is";
  private static final String ONE_TIME = "at a time";

  private final EntryList list;
  private final RowsPanel details;
  private final MeshPreview preview;

  QuantitiesPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    list = new EntryList(column(32), editor, KEY, List.of("Quantity", "Of"), 60, 40);
    list.addButtons(
        "a quantity",
        () ->
            list.add(
                "quantity",
                text -> ("{" + OutputNames.ofFirst(text) + ", space: max}").replace("{, ", "{")),
        name ->
            editor.edit(
                text -> text.prune(List.of(KEY, name), 0).prune(List.of("outputs", name), 0)));
    details = rows(column(40));
    preview = new MeshPreview(column(28));
  }

  @Override
  boolean turnTo(List<String> path) {
    boolean here = path.size() > 1 && path.get(0).equals(KEY);
    if (here) {
      list.choose(path.get(1));
    }
    return here;
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form form = forms.get().at(KEY);
    list.show(
        form.keys().stream()
            .map(name -> EntryList.Entry.named(name, form.at(name).shown("of", "")))
            .toList(),
        form.keys());
    String name = list.chosen();
    Form quantity = form.atEntry(name);
    if (form.keys().isEmpty()) {
      form.heading("Quantities");
      form.note(
          "A quantity is taken from each sample of an output, such as its maximum in a region or its"
              + " value at a sensor. It gets all statistics, and starts no simulation.");
    } else {
      List<String> names = OutputNames.withQuantities(form.yaml());
      form.add(
          list.nameRow(
              "Limits follow a new name",
              (text, next) -> new StudyChange(Renames.output(text, names, name, next), List.of())));
      OutputNames.addOf(quantity, OutputNames.simulated(form.yaml()), "An output of the simulator");
      space(quantity);
      time(quantity);
      quantity.rest();
      OutputNames.addLabels(form, name);
    }
    details.show(form.rows());
    String region = quantity.shown("region", "");
    preview.show(
        editor().part(), editor().part().flatMap(part -> Part.find(region, part.groups())), "");
  }

  private void space(Form quantity) {
    boolean atPoint = quantity.get("at").isPresent();
    quantity.add(
        FormRow.choice(
            quantity.id("space"),
            "Over space",
            "What is taken over the mesh or the region",
            List.of("max", "min", "mean", "integral", POINT, MAP),
            quantity.shown("space", atPoint ? POINT : MAP),
            chosen -> quantity.edit(text -> withSpace(text, quantity, chosen))));
    if (atPoint) {
      quantity.list("at", Form.INDENT + "Point", "x, y, z", "Its coordinates, parted by commas");
    } else {
      OutputNames.addRegion(quantity, editor().part());
    }
  }

  private static YamlText withSpace(YamlText text, Form quantity, String chosen) {
    if (chosen.equals(POINT)) {
      return MadeUpValues.set(text, quantity.path("at"), "[0, 0, 0]")
          .remove(quantity.path("space"))
          .remove(quantity.path("region"));
    }
    return (chosen.equals(MAP)
            ? text.remove(quantity.path("space"))
            : text.set(quantity.path("space"), YamlWords.text(chosen)))
        .remove(quantity.path("at"));
  }

  private static void time(Form quantity) {
    List<String> path = quantity.path("time");
    boolean atTime = quantity.get("time").isNumber();
    quantity.add(
        FormRow.choice(
            quantity.id("time") + ":kind",
            "Over time",
            "What is taken over the times of a history",
            Stream.of(List.of(ALL_TIMES), QuantityDefinition.TIME_WORDS, List.of(ONE_TIME))
                .flatMap(List::stream)
                .toList(),
            atTime ? ONE_TIME : quantity.shown("time", ALL_TIMES),
            chosen ->
                quantity.edit(
                    text ->
                        switch (chosen) {
                          case ALL_TIMES -> text.remove(path);
                          case ONE_TIME -> MadeUpValues.set(text, path, "1");
                          default -> text.set(path, YamlWords.text(chosen));
                        })));
    if (atTime) {
      quantity.value("time", Form.INDENT + "Time", "", "Interpolated between the solver's times");
    }
  }
}
