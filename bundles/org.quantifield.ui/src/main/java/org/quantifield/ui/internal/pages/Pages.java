package org.quantifield.ui.internal.pages;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.OutputNames;
import org.quantifield.ui.internal.yaml.YamlText;

/** The pages of forms, in the order in which a study is set up. */
public final class Pages {
  private Pages() {}

  /** Makes them, and returns them by their titles. */
  public static Map<String, FormPage> create(Composite parent, EditedStudy editor) {
    Map<String, FormPage> pages = new LinkedHashMap<>();
    pages.put("Model", new ModelPage(parent, editor));
    pages.put("Parameters", new ParametersPage(parent, editor));
    pages.put("Time", new TimePage(parent, editor));
    pages.put("Outputs", new OutputsPage(parent, editor));
    pages.put("Quantities", new QuantitiesPage(parent, editor));
    pages.put("Limits", new LimitsPage(parent, editor));
    pages.put("Scenarios", new ScenariosPage(parent, editor));
    pages.put("Method", new MethodPage(parent, editor));
    pages.put("Coarse", new CoarsePage(parent, editor));
    pages.put("Simulator", new SimulatorPage(parent, editor));
    return pages;
  }

  /** The position of the page on which a study opens: its model, if that can be shown. */
  public static int first(YamlText text) {
    return ModelPage.TYPES.contains(OutputNames.simulatorType(text)) ? 0 : 1;
  }
}
