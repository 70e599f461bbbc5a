package org.quantifield.formats.internal.vtk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.quantifield.core.InputException;
import org.quantifield.core.internal.Numbers;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.ResultFormat;
import org.quantifield.formats.Step;
import org.quantifield.formats.internal.io.Blocks;
import org.quantifield.formats.internal.io.FileCursor;
import org.quantifield.formats.internal.io.ListedFiles;
import org.quantifield.mesh.Dataset;

/** VTK's {@code .vtm}: XML that lists files in nested blocks. Each name in it becomes a group. */
public final class MultiBlockFormat implements ResultFormat {
  private static final Pattern ROOT =
      Pattern.compile("<VTKFile[^>]*type\\s*=\\s*[\"']vtk(MultiBlockDataSet|PartitionedDataSet)");

  private record Entry(Path file, List<String> names) {}

  private record Listing(FileCursor source, List<Entry> entries, OptionalDouble time) {}

  static boolean isMultiBlock(byte[] start) {
    return ROOT.matcher(TextFiles.decode(start)).find();
  }

  @Override
  public boolean recognizes(byte[] start) {
    return isMultiBlock(start);
  }

  @Override
  public Dataset read(Path file) throws IOException {
    return readContent(file).dataset();
  }

  @Override
  public FileContent readContent(Path file) throws IOException {
    Listing listing = list(file);
    List<Blocks.Block> blocks = new ArrayList<>();
    for (Entry entry : listing.entries) {
      try {
        listing.source.include(ListedFiles.open(entry.file, true));
        ResultFormat format =
            entry.file.toString().endsWith(".vtk") ? new LegacyFormat() : new XmlFormat();
        blocks.add(new Blocks.Block(entry.names, format.readContent(entry.file)));
      } catch (IOException e) {
        throw InputException.unreadable(entry.file, e);
      }
    }
    FileContent content = Blocks.join(blocks, listing.source);
    return listing.time.isPresent()
        ? content.withStep(Step.at(listing.time.getAsDouble()))
        : content;
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    List<Path> all = new ArrayList<>();
    for (Entry entry : list(file).entries) {
      all.add(entry.file);
      if (entry.file.toString().matches("(?s).*\\.pvt.")) {
        all.addAll(new XmlFormat().companions(entry.file));
      }
    }
    return all;
  }

  private static Listing list(Path file) throws IOException {
    FileCursor source = FileCursor.open(file);
    XmlCursor xml = new XmlCursor(source, source.bytes().limit());
    List<Entry> entries = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    List<String> names = new ArrayList<>();
    OptionalDouble time = OptionalDouble.empty();
    while (xml.next()) {
      names.subList(xml.depth() - 1, names.size()).clear();
      names.add(xml.attribute("name", "").strip());
      if (xml.name().equals("DataSet") && !xml.attribute("file", "").isBlank()) {
        Path block = ListedFiles.resolve(file, xml.attribute("file", ""), xml.origin());
        if (!seen.add(Files.exists(block) ? block.toRealPath() : block)) {
          throw xml.error("the block " + block + " is listed twice");
        }
        entries.add(new Entry(block, names.stream().filter(name -> !name.isEmpty()).toList()));
      } else if (xml.attribute("Name", "").equals("TimeValue")
          && xml.attribute("format", "").equals("ascii")) {
        time =
            Numbers.parse(StandardCharsets.ISO_8859_1.decode(xml.text()).toString().strip())
                .stream()
                .filter(Double::isFinite)
                .findFirst();
      }
    }
    return new Listing(source, entries, time);
  }
}
