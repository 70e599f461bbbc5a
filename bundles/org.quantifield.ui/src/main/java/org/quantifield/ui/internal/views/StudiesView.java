package org.quantifield.ui.internal.views;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.menus.IMenuService;
import org.eclipse.ui.part.ViewPart;
import org.quantifield.core.InputException;
import org.quantifield.results.internal.ScenarioSummary;
import org.quantifield.results.internal.folder.StoredResults;
import org.quantifield.ui.internal.model.Parts;
import org.quantifield.ui.internal.model.StaleResults;
import org.quantifield.ui.internal.model.Studies;
import org.quantifield.ui.internal.model.StudyFiles;
import org.quantifield.ui.internal.parts.Icons;
import org.quantifield.ui.internal.parts.Placeholder;
import org.quantifield.ui.internal.parts.SelectionSource;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;
import org.quantifield.ui.internal.results.ResultEditor;

/** The navigator: each study, with the results that it has. */
public final class StudiesView extends ViewPart {
  /**
   * A line of the tree, and what a double click on it does.
   *
   * @param derived whether it stands for something that a run has written
   */
  private record Entry(
      StudyFiles study, String label, String icon, boolean derived, Runnable open) {}

  private Placeholder placeholder;
  private Tree tree;
  private Worker worker;
  private SelectionSource selection;

  @Override
  public void createPartControl(Composite parent) {
    placeholder = new Placeholder(parent, "");
    tree = Widgets.id(new Tree(placeholder.content(), SWT.SINGLE), "studies");
    tree.addListener(
        SWT.Selection, event -> entry(event.item).ifPresent(entry -> Studies.choose(entry.study)));
    tree.addListener(
        SWT.DefaultSelection, event -> entry(event.item).ifPresent(entry -> entry.open.run()));
    tree.addListener(
        SWT.MouseMove,
        event ->
            tree.setToolTipText(
                entry(tree.getItem(new Point(event.x, event.y)))
                    .map(
                        entry ->
                            Widgets.literal(
                                isStale(entry)
                                    ? StaleResults.reason(entry.study)
                                    : entry.study.file().toString()))
                    .orElse("")));
    MenuManager menu = new MenuManager(null, "studies");
    tree.setMenu(menu.createContextMenu(tree));
    IMenuService menus = getSite().getService(IMenuService.class);
    menus.populateContributionManager(menu, "popup:" + Parts.STUDIES);
    tree.addListener(
        SWT.Dispose,
        event -> {
          menus.releaseContributions(menu);
          menu.dispose();
        });
    worker = new Worker(tree);
    selection = new SelectionSource(getSite());
    StaleResults.CHANGED.listen(
        tree,
        study ->
            Arrays.stream(tree.getItems())
                .flatMap(top -> Arrays.stream(top.getItems()))
                .forEach(item -> entry(item).ifPresent(entry -> fill(item, entry))));
    Studies.LISTED.listen(tree, study -> refresh());
    Studies.COMPUTED.listen(tree, study -> refresh());
    Studies.CHOSEN.listen(tree, study -> select());
    refresh();
  }

  private static Optional<Entry> entry(Widget item) {
    return item != null && item.getData() instanceof Entry entry
        ? Optional.of(entry)
        : Optional.empty();
  }

  private void refresh() {
    List<StudyFiles> studies = Studies.all();
    worker.submit(
        progress -> studies.stream().map(StudiesView::entries).toList(),
        this::show,
        placeholder::hint);
  }

  /** The study's own line, then those below it. */
  private static List<Entry> entries(StudyFiles study) {
    List<Entry> entries = new ArrayList<>();
    boolean exists = Files.exists(study.file());
    entries.add(
        new Entry(
            study,
            study.name() + (exists ? "" : " (missing)"),
            !exists ? "warning" : study.hasStudy() ? "study" : "open",
            false,
            study.hasStudy() ? () -> Parts.openStudy(study) : () -> Parts.openResults(study)));
    for (String scenario : scenarios(study)) {
      entries.add(
          new Entry(
              study,
              scenario.isEmpty() ? "Results" : "Results: " + scenario,
              "field",
              true,
              () -> ((ResultEditor) Parts.openResults(study)).showScenario(scenario)));
    }
    if (Files.exists(study.report())) {
      entries.add(new Entry(study, "Report", "report", true, () -> Parts.openReport(study)));
    }
    return entries;
  }

  /** The scenarios' names, or one empty name if there is only one scenario. */
  private static List<String> scenarios(StudyFiles study) {
    try {
      List<String> names =
          study.hasResults()
              ? StoredResults.read(study.results()).summary().scenarios().stream()
                  .map(ScenarioSummary::name)
                  .toList()
              : List.of();
      return names.size() == 1 ? List.of("") : names;
    } catch (InputException e) {
      return List.of(""); // The viewer says what is wrong.
    }
  }

  private void show(List<List<Entry>> studies) {
    tree.removeAll();
    for (List<Entry> entries : studies) {
      TreeItem top = fill(new TreeItem(tree, SWT.NONE), entries.get(0));
      entries.stream().skip(1).forEach(entry -> fill(new TreeItem(top, SWT.NONE), entry));
      top.setExpanded(true);
    }
    if (studies.isEmpty()) {
      placeholder.hint("No studies yet.\n\nThe File menu makes or opens one.");
    } else {
      placeholder.reveal();
    }
    select();
  }

  private static TreeItem fill(TreeItem item, Entry entry) {
    item.setData(entry);
    boolean stale = isStale(entry);
    item.setText(entry.label + (stale ? " (stale)" : ""));
    item.setImage(Icons.image(stale ? "warning" : entry.icon));
    return item;
  }

  private static boolean isStale(Entry entry) {
    return entry.derived && !StaleResults.reason(entry.study).isEmpty();
  }

  private void select() {
    selection.publish(Studies.current().map(StudyFiles::selected));
    if (Arrays.stream(tree.getSelection()).noneMatch(StudiesView::isCurrent)) {
      tree.setSelection(
          Arrays.stream(tree.getItems()).filter(StudiesView::isCurrent).toArray(TreeItem[]::new));
    }
  }

  private static boolean isCurrent(TreeItem item) {
    return entry(item).filter(entry -> Studies.isCurrent(entry.study)).isPresent();
  }

  @Override
  public void setFocus() {
    placeholder.setFocus();
  }
}
