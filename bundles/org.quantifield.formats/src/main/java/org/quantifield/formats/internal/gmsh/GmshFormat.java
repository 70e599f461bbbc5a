package org.quantifield.formats.internal.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.quantifield.core.internal.Names;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Location;

/** Gmsh meshes and views. Physical groups become groups, named by number if they have no name. */
public final class GmshFormat implements ResultFormat {
  @Override
  public boolean recognizes(byte[] start) {
    return TextFiles.decode(start).contains("$MeshFormat");
  }

  @Override
  public Dataset read(Path file) throws IOException {
    return readContent(file).dataset();
  }

  @Override
  public FileContent readContent(Path file) throws IOException {
    FileCursor source = FileCursor.open(file);
    int header = source.find("$MeshFormat");
    if (header < 0) {
      throw source.error(
          "this is no Gmsh mesh: it lacks $MeshFormat",
          "Fluent's and GiD's .msh are other formats. Save it from Gmsh as version 4.1 or 2.2.");
    }
    source.bytes().position(header);
    source.word();
    MshInput in = MshInput.open(source);
    source.expect("$EndMeshFormat");
    MshMesh mesh = new MshMesh(in);
    MshViews views = new MshViews(in, mesh);
    Set<String> seen = new HashSet<>();
    while (source.hasWord()) {
      String section = source.word();
      if (!section.startsWith("$")) {
        throw source.error("expected a section such as $Nodes but found " + Names.quote(section));
      }
      String end = "$End" + section.substring(1);
      String name = section.toLowerCase(Locale.ROOT);
      if (name.endsWith("data") && !seen.contains("$nodes")) {
        break;
      }
      if (!seen.add(name) && (name.equals("$nodes") || name.equals("$elements"))) {
        throw source.error("the file holds a second mesh", "Save one mesh in each file.");
      }
      switch (name) {
        case "$physicalnames" -> mesh.readNames();
        case "$entities" -> mesh.readEntities(false);
        case "$partitionedentities" -> mesh.readEntities(true);
        case "$nodes" -> mesh.readNodes();
        case "$elements" -> mesh.readElements();
        case "$nodedata" -> views.read(Location.NODE);
        case "$elementdata" -> views.read(Location.CELL);
        case "$elementnodedata" -> views.readElementNodes();
        case "$parametricnodes" ->
            throw source.error(
                "parametric nodes are not supported in version 2.2",
                "Save the mesh as version 4.1.");
        default -> skipTo(end, source);
      }
      source.expect(end);
    }
    if (!seen.contains("$nodes") || !seen.contains("$elements")) {
      throw source.error(
          "the file lacks " + (seen.contains("$nodes") ? "$Elements" : "$Nodes"),
          "It is incomplete, or was saved before meshing or without its mesh; write it again.");
    }
    return FileContent.of(new Dataset(Optional.of(mesh.build()), views.fields))
        .withSteps(views.steps());
  }

  private static void skipTo(String end, FileCursor source) {
    int at = source.find(end);
    if (at < 0) {
      throw source.error("the file ends before " + Names.quote(end));
    }
    source.bytes().position(at);
  }
}
