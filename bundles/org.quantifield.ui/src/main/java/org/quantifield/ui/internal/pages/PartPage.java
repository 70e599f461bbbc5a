package org.quantifield.ui.internal.pages;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.quantifield.core.Setting;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.YamlWords;
import org.quantifield.study.internal.starter.MeshGroup;
import org.quantifield.ui.internal.form.Form;
import org.quantifield.ui.internal.form.RowsPanel;
import org.quantifield.ui.internal.preview.MeshPreview;
import org.quantifield.ui.internal.preview.Part;
import org.quantifield.ui.internal.rows.BoundaryRows;
import org.quantifield.ui.internal.rows.EditedStudy;
import org.quantifield.ui.internal.rows.UncertainRows;
import org.quantifield.ui.internal.yaml.MadeUpValues;
import org.quantifield.ui.internal.yaml.YamlText;

/** The regions and boundaries of the built-in solver, beside a picture of the chosen one. */
final class PartPage extends FormPage {
  private static final String REGIONS = "regions";
  private static final String BOUNDARIES = "boundaries";

  private final EntryList list;
  private final RowsPanel details;
  private final MeshPreview preview;

  PartPage(Composite parent, EditedStudy editor) {
    super(parent, editor);
    list = new EntryList(column(26), editor, "groups", List.of("Group", "Is"), 45, 55);
    details = rows(column(46));
    preview = new MeshPreview(column(28));
  }

  @Override
  boolean turnTo(List<String> path) {
    boolean here =
        path.size() > 3
            && path.get(0).equals("simulator")
            && List.of(REGIONS, BOUNDARIES).contains(path.get(1));
    if (here) {
      list.choose(path.get(1) + "/" + path.get(2));
    }
    return here;
  }

  @Override
  void describe(Supplier<Form> forms) {
    Form simulator = forms.get().at("simulator");
    list.show(
        Stream.of(REGIONS, BOUNDARIES)
            .flatMap(
                kind -> names(simulator, kind).stream().map(name -> entry(simulator, kind, name)))
            .toList(),
        List.of());
    String[] chosen = list.chosen().split("/", 2);
    Optional<MeshGroup> group = Optional.empty();
    if (chosen.length < 2) {
      simulator.note("Choose a mesh on the Simulator page, and its groups appear here.");
    } else {
      group = Part.find(chosen[1], groups(chosen[0]));
      if (chosen[0].equals(REGIONS)) {
        region(simulator, chosen[1]);
      } else {
        new BoundaryRows(editor(), simulator.at(BOUNDARIES), chosen[1]).add();
      }
    }
    details.show(simulator.rows());
    preview.show(editor().part(), group, "The mesh appears once it has been read.");
  }

  private List<MeshGroup> groups(String kind) {
    return editor().part().map(part -> part.groups(kind.equals(REGIONS))).orElse(List.of());
  }

  /** The groups of the mesh as the study spells them, and then what else the study lists. */
  private Set<String> names(Form simulator, String kind) {
    List<String> listed = simulator.at(kind).keys();
    List<String> inMesh = groups(kind).stream().map(MeshGroup::name).toList();
    Set<String> names = new LinkedHashSet<>();
    for (String name : inMesh) {
      names.add(
          listed.stream()
              .filter(key -> Names.find(key, inMesh).equals(Optional.of(name)))
              .findFirst()
              .orElse(name));
    }
    names.addAll(listed);
    if (kind.equals(REGIONS) && names.isEmpty() && editor().part().isPresent()) {
      names.add("default");
    }
    return names;
  }

  private EntryList.Entry entry(Form simulator, String kind, String name) {
    Form map = simulator.at(kind);
    String is =
        kind.equals(BOUNDARIES)
            ? BoundaryRows.condition(map, name)
            : map.keys().contains(name) ? "material" : "not listed";
    YamlText text = simulator.yaml();
    // The range of a parameter is shown with the group that uses it.
    boolean madeUp =
        MadeUpValues.within(text, map.path(name))
            || text.madeUp().stream()
                .anyMatch(
                    path ->
                        path.get(0).equals("parameters")
                            && path.size() > 1
                            && isValueIn(map.get(name), path.get(1)));
    return new EntryList.Entry(kind + "/" + name, List.of(name, is), madeUp);
  }

  private static boolean isValueIn(Setting setting, String name) {
    return setting.isMap()
        ? setting.asMap().values().stream().anyMatch(inner -> isValueIn(inner, name))
        : YamlWords.of(setting).equals(name);
  }

  private void region(Form simulator, String name) {
    Form regions = simulator.at(REGIONS);
    Form region = regions.atEntry(name);
    boolean listed = regions.keys().contains(name);
    region.heading("Region " + name);
    if (!listed) {
      region.note("Give it a conductivity, unless other regions cover its cells.");
    }
    new UncertainRows(editor(), region, "conductivity", "k_" + name)
        .add("Conductivity", "required", "It may depend on the temperature u");
    new UncertainRows(editor(), region, "source", "q_" + name)
        .add("Heat source", "0", "Heat for each unit of volume");
    if (simulator.get("time").isPresent() || region.get("capacity").isPresent()) {
      new UncertainRows(editor(), region, "capacity", "c_" + name)
          .add("Capacity", "required", "Density times specific heat");
    }
    region.rest();
    boolean spare =
        editor()
            .part()
            .filter(part -> part.overlaps() || Part.find(name, groups(REGIONS)).isEmpty())
            .isPresent();
    if (listed && spare && regions.keys().size() > 1) {
      region.button(
          "remove",
          "Leave Out",
          "For a group that the mesh lacks, or whose cells other regions cover",
          () -> regions.edit(text -> text.remove(regions.path(name))));
    }
  }
}
