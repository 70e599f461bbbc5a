package org.quantifield.ui.internal.pages;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.preview.MeshPreview;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;

/** The limits, beside a picture of where the chosen one counts. */
final class LimitsPage extends FormPage {
  private static final String KEY = "limits";

  private final EntryList list;
  private final RowsPanel details;
  private final MeshPreview preview;

  LimitsPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    list = new EntryList(column(32), editor, KEY, List.of("Limit", "Fails if"), 45, 55);
    list.addButtons(
        "a limit",
        () -> list.add("limit", text -> "{" + OutputNames.ofFirst(text) + "}"),
        name -> editor.edit(text -> text.prune(List.of(KEY, name), 0)));
    details = rows(column(40));
    preview = new MeshPreview(column(28));
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form form = forms.get().at(KEY);
    list.show(
        form.keys().stream()
            .map(name -> EntryList.Entry.named(name, condition(form.at(name))))
            .toList(),
        form.keys());
    Form limit = form.atEntry(list.chosen());
    if (form.keys().isEmpty()) {
      form.heading("Limits");
      form.note(
          "Add a limit to learn how likely the part is to exceed it anywhere, at any time. Say what"
              + " probability is acceptable, and you get a verdict.");
    } else {
      form.add(list.nameRow("The verdict goes by this name"));
      OutputNames.addOf(limit, OutputNames.withQuantities(form.yaml()), "An output or a quantity");
      limit.value("above", "Fails above", "no upper limit", "In the unit of the output");
      limit.value("below", "Fails below", "no lower limit", "In the unit of the output");
      limit.value(
          "allowed",
          "Allowed",
          "such as 0.001",
          "The probability of failure that is acceptable. Without it there is no verdict");
      OutputNames.addRegion(limit, editor().part());
      limit.rest();
    }
    details.show(form.rows());
    String region =
        limit.shown(
            "region", form.top().at("quantities").at(limit.shown("of", "")).shown("region", ""));
    preview.show(
        editor().part(), editor().part().flatMap(part -> Part.find(region, part.groups())), "");
  }

  private static String condition(Form limit) {
    String of = limit.shown("of", "");
    return Stream.of("above", "below")
        .filter(side -> limit.get(side).isPresent())
        .map(side -> (of + (side.equals("above") ? " > " : " < ") + limit.shown(side, "")).strip())
        .collect(Collectors.joining(" or "));
  }
}
