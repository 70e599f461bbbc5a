package org.quantifield.ui.internal.start;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.quantifield.study.internal.starter.ColumnRoles;
import org.quantifield.study.internal.starter.MeshStudy;
import org.quantifield.study.internal.starter.NewStudy;
import org.quantifield.study.internal.starter.RunColumn;
import org.quantifield.study.internal.starter.SolverStudy;
import org.quantifield.study.internal.starter.Starter;
import org.quantifield.study.internal.starter.TableStudy;
import org.quantifield.ui.internal.parts.FileChoosers;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.parts.Worker;

/** The wizard's one page: what to start from, what that needs, and where the study goes. */
final class NewStudyPage extends WizardPage {
  private enum Source {
    EXAMPLE("An example", "Copy a study that runs as it is."),
    MESH("A mesh", "Solve heat conduction on a Gmsh or VTK mesh with named groups."),
    COMMAND("Your solver", "Run a program of your own, such as CalculiX, on an input deck."),
    TABLE("A table of runs", "Use runs that exist already, one to a row.");

    private final String label;
    private final String description;

    Source(String label, String description) {
      this.label = label;
      this.description = description;
    }
  }

  private final StackLayout stack = new StackLayout();
  private final Map<Source, Composite> panels = new HashMap<>();
  private final Map<String, Text> fields = new HashMap<>();
  private Source source = Source.EXAMPLE;
  private List<Starter> starters = List.of();
  private Table examples;
  private ColumnRolesPanel columns;
  private String usualCommand = "";
  private String usualName = "my-study";
  private Worker reader;

  NewStudyPage() {
    super("study", "New Study", null);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = grid(parent, 8);
    setControl(page);
    new Label(page, SWT.NONE).setText("Start from");
    Composite radios = new Composite(page, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(12).wrap(false).applyTo(radios);
    Widgets.wide(radios, 2);
    Composite details = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(3, 1)
        .indent(0, 6)
        .hint(40, 280)
        .applyTo(details);
    details.setLayout(stack);
    for (Source option : EnumSet.allOf(Source.class)) {
      Button radio = Widgets.id(new Button(radios, SWT.RADIO), option.label);
      radio.setText(option.label);
      radio.setSelection(option == source);
      radio.addListener(SWT.Selection, event -> choose(radio.getSelection() ? option : source));
      panels.put(option, grid(details, 0));
    }
    List<String> titles = List.of("Example", "What it shows");
    examples = Widgets.table(panels.get(Source.EXAMPLE), "examples", titles, SWT.NONE, 22, 78);
    ((GridData) Widgets.fill(examples.getParent()).getLayoutData()).horizontalSpan = 3;
    file(panels.get(Source.MESH), "Mesh", "a .msh, .inp, .vtu or .vtk file");
    Widgets.note(
        panels.get(Source.MESH),
        "Each region gets an uncertain conductivity, and each boundary a condition. These numbers are made up, and the editor tints them until you replace or confirm them.",
        3);
    Composite command = panels.get(Source.COMMAND);
    file(command, "Input deck", "the solver's input file, if it has one")
        .addListener(SWT.Modify, event -> suggestCommand());
    field(command, "Command", "such as: solver input.dat --load={load}", 2);
    Widgets.note(
        command,
        "Next, in the editor, you click the numbers of the deck that are uncertain, try one run, and"
            + " pick the results from its files. The deck is copied, so yours stays as it is.\n\nA"
            + " {name} that the command or the deck has already becomes a parameter at once.",
        3);
    file(panels.get(Source.TABLE), "Table", "a .csv, .xlsx, .dat or .npy file")
        .addListener(SWT.Modify, event -> readColumns());
    columns = new ColumnRolesPanel(panels.get(Source.TABLE), this::validate);
    field(page, "Name", "", 2).setText(usualName);
    Text folder = field(page, "Folder", "", 1);
    folder.setText(Examples.home().toString());
    browse(page, folder, () -> FileChoosers.folder(getShell(), "Folder of the Study"));
    reader = new Worker(page);
    Worker.once(page, "Cannot List the Examples", Starter::all, this::offer);
    choose(source);
  }

  private static Composite grid(Composite parent, int margin) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(margin, margin).applyTo(grid);
    return grid;
  }

  private Text field(Composite parent, String label, String hint, int span) {
    Label name = new Label(parent, SWT.NONE);
    name.setText(label);
    GridDataFactory.swtDefaults().hint(100, SWT.DEFAULT).applyTo(name);
    Text text = Widgets.id(Widgets.wide(new Text(parent, SWT.BORDER), span), label);
    text.setMessage(hint);
    text.addListener(SWT.Modify, event -> validate());
    fields.put(label, text);
    return text;
  }

  private Text file(Composite parent, String label, String hint) {
    Text text = field(parent, label, hint, 1);
    text.addListener(SWT.Modify, event -> suggestName(text.getText()));
    browse(parent, text, () -> FileChoosers.file(getShell(), label));
    return text;
  }

  private static void browse(Composite parent, Text text, Supplier<Optional<Path>> chooser) {
    Widgets.button(
        parent,
        "Browse…",
        "Choose it on disk",
        () -> chooser.get().ifPresent(path -> text.setText(path.toString())));
  }

  private void offer(List<Starter> all) {
    starters = all;
    Widgets.rows(
        examples,
        all.stream().map(starter -> List.of(starter.name(), starter.description())).toList());
    examples.setSelection(0);
    validate();
  }

  /** Names the study after its file, unless the user has typed a name. */
  private void suggestName(String file) {
    String stem = file.strip().replaceFirst(".*[/\\\\]", "").replaceFirst("\\..*", "");
    if (text("Name").equals(usualName) && !stem.isEmpty()) {
      usualName = stem;
      fields.get("Name").setText(stem);
    }
  }

  /** Fills in the usual command for the deck, unless the user has typed one. */
  private void suggestCommand() {
    if (text("Command").equals(usualCommand)) {
      usualCommand = SolverStudy.usualCommand(text("Input deck"));
      fields.get("Command").setText(usualCommand);
    }
  }

  private void readColumns() {
    String file = text("Table");
    columns.show(List.of());
    reader.submit(
        200,
        progress -> file.isEmpty() ? List.<RunColumn>of() : ColumnRoles.guess(path(file)),
        columns::show,
        this::setErrorMessage);
  }

  private void choose(Source next) {
    source = next;
    stack.topControl = panels.get(next);
    panels.get(next).getParent().layout();
    fields.get("Name").setEnabled(next != Source.EXAMPLE);
    setDescription(next.description);
    validate();
  }

  private String text(String label) {
    return fields.containsKey(label) ? fields.get(label).getText().strip() : "";
  }

  /** A typed path, with a leading ~ expanded as a shell would. */
  private static Path path(String typed) {
    return Path.of(
        typed.replaceFirst("^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home"))));
  }

  private void validate() {
    boolean named = source == Source.EXAMPLE || text("Name").matches("[^/\\\\:*?\"<>|]+");
    setErrorMessage(named ? null : "Give a name that a file can have.");
    boolean given =
        switch (source) {
          case EXAMPLE -> !starters.isEmpty();
          case MESH -> !text("Mesh").isEmpty();
          case COMMAND -> !text("Command").isEmpty();
          case TABLE -> !columns.columns().isEmpty();
        };
    setPageComplete(named && given && !text("Folder").isEmpty());
  }

  /** Reads the controls. What it returns writes the study, on any thread. */
  Supplier<Path> writer() {
    NewStudy study = new NewStudy(path(text("Folder")), text("Name"));
    Map<String, String> typed = new HashMap<>();
    fields.keySet().forEach(label -> typed.put(label, text(label)));
    int example = Math.max(0, examples.getSelectionIndex());
    List<RunColumn> roles = columns.columns();
    return switch (source) {
      case EXAMPLE -> () -> Examples.copy(starters.get(example), study.folder());
      case MESH -> () -> MeshStudy.write(study, path(typed.get("Mesh")));
      case COMMAND ->
          () ->
              SolverStudy.write(
                  study,
                  typed.get("Command"),
                  Optional.of(typed.get("Input deck"))
                      .filter(text -> !text.isEmpty())
                      .map(text -> path(text)));
      case TABLE -> () -> TableStudy.write(study, path(typed.get("Table")), roles);
    };
  }
}
