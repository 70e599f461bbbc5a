package org.quantifield.ui.internal.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.yaml.YamlText;

/** What is simulated: a part, a deck or a table, as the type of the simulator has it. */
final class ModelPage extends FormPage {
  /** The simulators that have such a page. */
  static final List<String> TYPES = List.of("fem", "command", "dakota", "recorded");

  private final StackLayout layout = new StackLayout();
  private final Composite stack;
  private final Map<String, FormPage> kinds = new HashMap<>();
  private Optional<FormPage> shown = Optional.empty();

  ModelPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    stack = sheet();
    stack.setLayout(layout);
    kinds.put("fem", new PartPage(stack, editor));
    kinds.put("command", new DeckPage(stack, editor));
    kinds.put("dakota", kinds.get("command"));
    kinds.put("recorded", new ColumnsPage(stack, editor));
  }

  @Override
  void describe(Supplier<Form> forms) {
    shown = Optional.ofNullable(kinds.get(OutputNames.simulatorType(forms.get().yaml())));
    if (shown.isEmpty()) {
      hint(
          "This simulator has no mesh, deck or table to show. Its settings are on the Simulator page.");
    } else if (layout.topControl != shown.get().control()) {
      layout.topControl = shown.get().control();
      stack.layout();
    }
  }

  @Override
  public void show(Optional<YamlText> yaml, List<String> problems) {
    super.show(yaml, problems);
    shown.ifPresent(page -> page.show(yaml, problems));
  }

  @Override
  public boolean review(List<String> path) {
    return kinds.get("fem").review(path);
  }

  @Override
  public boolean isPending() {
    return kinds.values().stream().anyMatch(FormPage::isPending);
  }

  @Override
  public void commit() {
    kinds.values().forEach(FormPage::commit);
  }
}
