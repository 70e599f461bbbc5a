package org.quantifield.cae.internal.inp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.ResultFormat;
import org.quantifield.mesh.Dataset;

/**
 * The mesh of an Abaqus or CalculiX deck. Instances, sets, surfaces and materials become groups.
 */
public final class InpFormat implements ResultFormat {
  private static final Pattern START =
      Pattern.compile("(?im)^\\*(HEADING\\s*$|NODE\\s*(,|$)|PART\\s*,)");

  @Override
  public boolean recognizes(byte[] start) {
    String text = TextFiles.decode(start);
    return text.stripLeading().startsWith("*") && START.matcher(text).find();
  }

  @Override
  public Dataset read(Path file) throws IOException {
    DeckLines lines = new DeckLines(file);
    Map<String, DeckScope> scopes = DeckReader.read(lines);
    lines.main.dropLine();
    return Dataset.on(DeckMesh.of(scopes, lines.main));
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    DeckLines lines = new DeckLines(file);
    for (Optional<DeckLines.Keyword> next = lines.nextKeyword();
        next.isPresent();
        next = lines.nextKeyword()) {
      if (next.get().has("INPUT") && next.get().name().matches("NODE|ELEMENT")) {
        lines.include(next.get().get("INPUT"));
      }
    }
    return lines.included.stream().distinct().toList();
  }
}
