package org.quantifield.cae.internal.ensight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.Names;
import org.quantifield.formats.internal.io.ListedFiles;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Measures;

/** Reads one variable at one step. Parts and entries that the file leaves out get NaN. */
final class VariableFile {
  private final GoldInput in;
  private final int width;

  private VariableFile(GoldInput in, int width) {
    this.in = in;
    this.width = width;
  }

  static Field read(CaseFile.Item item, CaseFile.Slot slot, GoldGeometry geometry) {
    GoldInput in =
        new GoldInput(
            ListedFiles.open(slot.file(), geometry.in.encoding != GoldInput.Encoding.TEXT),
            geometry.in.encoding);
    in.source.include(geometry.in.source);
    in.seekStep(slot.step());
    in.line();
    VariableFile file = new VariableFile(in, Math.max(1, item.labels().size()));
    Map<Integer, double[]> byBlock = new TreeMap<>();
    String keyword = in.keyword();
    while (!keyword.isEmpty()) {
      if (!keyword.startsWith("part")) {
        throw in.source.error("expected a part but found " + Names.quote(keyword));
      }
      int number = in.partNumber();
      if (!geometry.parts.containsKey(number)) {
        throw in.source.error("the geometry has no part " + number);
      }
      GoldGeometry.Part part = geometry.parts.get(number);
      double[] values =
          new double
              [in.source.claim(
                  (double) Measures.entries(part.mesh(), item.location()) * file.width,
                  Double.BYTES,
                  "values")];
      Arrays.fill(values, Double.NaN);
      byBlock.put(part.index(), values);
      List<GoldGeometry.Section> open = new ArrayList<>(part.sections());
      for (keyword = in.keyword();
          !keyword.isEmpty() && !keyword.startsWith("part");
          keyword = in.keyword()) {
        file.readSection(
            keyword,
            file.section(keyword, item.location() == Location.NODE ? file.nodes(part) : open),
            values);
      }
    }
    if (byBlock.isEmpty()) {
      throw in.source.error("the file ends before its first part");
    }
    return geometry.blocks.field(item.name(), item.location(), file.width, byBlock, in.source);
  }

  private List<GoldGeometry.Section> nodes(GoldGeometry.Part part) {
    return new ArrayList<>(
        Stream.of("coordinates", "block")
            .map(type -> new GoldGeometry.Section(type, 0, part.mesh().nodeCount()))
            .toList());
  }

  /** Takes the first open section of the keyword's type. */
  private GoldGeometry.Section section(String keyword, List<GoldGeometry.Section> open) {
    String type = keyword.split("\\s+")[0];
    return open.remove(
        IntStream.range(0, open.size())
            .filter(k -> open.get(k).type().equals(type))
            .findFirst()
            .orElseThrow(
                () ->
                    in.source.error(
                        "the part has no section " + Names.quote(type) + " in the geometry")));
  }

  private void readSection(String keyword, GoldGeometry.Section section, double[] values) {
    double undefined = keyword.contains("undef") ? in.reals(1)[0] : Double.NaN;
    int[] places =
        keyword.contains("partial")
            ? in.integers(in.count("values"))
            : IntStream.rangeClosed(1, section.size()).toArray();
    if (Arrays.stream(places).anyMatch(place -> place < 1 || place > section.size())) {
      throw in.source.error("a value lies outside its section");
    }
    for (int component = 0; component < width; component++) {
      double[] given = in.reals(places.length);
      for (int i = 0; section.start() >= 0 && i < places.length; i++) {
        values[(section.start() + places[i] - 1) * width + component] =
            given[i] == undefined ? Double.NaN : given[i];
      }
    }
  }
}
