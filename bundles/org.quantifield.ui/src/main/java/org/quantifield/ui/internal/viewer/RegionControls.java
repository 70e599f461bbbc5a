package org.quantifield.ui.internal.viewer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.quantifield.core.Progress;
import org.quantifield.mesh.Mesh;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/**
 * A check box for each region of the mesh. They are looked up when the user first asks for them.
 */
public final class RegionControls {
  private final Button open;
  private final Composite list;
  private final Worker worker;
  private final Runnable changed;
  private final Set<String> hidden = new HashSet<>();
  private Function<Progress, Optional<Mesh>> source = progress -> Optional.empty();
  private Map<String, int[]> regions = Map.of();

  /**
   * @param beside takes the switch, and {@code parent} the list, in a grid of two columns
   */
  public RegionControls(Composite beside, Composite parent, Runnable changed) {
    this.changed = changed;
    open = Widgets.check(beside, "Regions", "Choose the regions that are drawn", this::load);
    list = Widgets.wide(Widgets.panel(parent, 1, 0), 2);
    ((GridLayout) list.getLayout()).marginLeft = 12;
    Widgets.reveal(list, false);
    worker = new Worker(list);
  }

  /**
   * Takes the regions from another mesh, which is read off the UI thread. Those of the same names
   * stay hidden.
   */
  public void offer(Function<Progress, Optional<Mesh>> mesh) {
    source = mesh;
    if (open.getSelection()) {
      load();
    }
  }

  /** The cells that are not to be drawn. */
  public BitSet hiddenCells() {
    BitSet cells = new BitSet();
    regions.forEach(
        (name, members) -> {
          if (hidden.contains(name)) {
            Arrays.stream(members).forEach(cells::set);
          }
        });
    return cells;
  }

  private void load() {
    Widgets.reveal(list, open.getSelection());
    worker.cancel();
    say("Reading the mesh…");
    if (open.getSelection()) {
      Function<Progress, Optional<Mesh>> mesh = source;
      worker.submit(
          progress -> mesh.apply(progress).map(RegionControls::regionsOf).orElse(Map.of()),
          this::show,
          this::say);
    }
  }

  /** Groups of a lower dimension are boundaries, which are not drawn. */
  private static Map<String, int[]> regionsOf(Mesh mesh) {
    Map<String, int[]> regions = new LinkedHashMap<>();
    for (String name : mesh.groups()) {
      int[] cells =
          Arrays.stream(mesh.group(name))
              .filter(cell -> mesh.type(cell).dimension() == mesh.dimension())
              .toArray();
      if (cells.length > 0) {
        regions.put(name, cells);
      }
    }
    return regions;
  }

  private void say(String text) {
    show(Map.of());
    ((Label) list.getChildren()[0]).setText(Widgets.literal(text));
    Widgets.reflow(list);
  }

  private void show(Map<String, int[]> found) {
    regions = found;
    Arrays.stream(list.getChildren()).forEach(Control::dispose);
    if (found.isEmpty()) {
      Widgets.note(list, "This mesh has no named regions.", 1);
    }
    for (String name : found.keySet()) {
      Button box =
          Widgets.check(list, Widgets.literal(name), "Draw this region", () -> toggle(name));
      Widgets.id(box, "region." + name).setSelection(!hidden.contains(name));
    }
    list.layout();
    if (open.getSelection() && !found.isEmpty()) {
      Widgets.scrollTo(list);
    }
    Widgets.reflow(list);
    changed.run();
  }

  private void toggle(String name) {
    if (!hidden.remove(name)) {
      hidden.add(name);
    }
    changed.run();
  }
}
