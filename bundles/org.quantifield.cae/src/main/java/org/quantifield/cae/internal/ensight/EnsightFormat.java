package org.quantifield.cae.internal.ensight;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quantifield.core.internal.TextFiles;
import org.quantifield.formats.FileContent;
import org.quantifield.formats.Frame;
import org.quantifield.formats.internal.io.Latest;
import org.quantifield.formats.internal.io.SteppedFormat;
import org.quantifield.mesh.Dataset;
import org.quantifield.mesh.Field;

/** EnSight Gold, named by its case file. */
public final class EnsightFormat extends SteppedFormat {
  private static final Pattern TYPE = Pattern.compile("(?im)^ *type: *ensight");

  @Override
  public boolean recognizes(byte[] start) {
    return TYPE.matcher(TextFiles.decode(start)).find();
  }

  @Override
  protected List<Frame> steps(Path file) throws IOException {
    CaseFile listing = new CaseFile(file);
    Latest<GoldGeometry> geometry = new Latest<>();
    double[] times =
        items(listing)
            .map(CaseFile.Item::timeSet)
            .distinct()
            .flatMapToDouble(set -> Arrays.stream(listing.times(set)))
            .sorted()
            .distinct()
            .toArray();
    return times.length == 0
        ? List.of(new Frame(Optional.empty(), () -> read(listing, 0, geometry)))
        : Arrays.stream(times)
            .mapToObj(time -> Frame.at(time, () -> read(listing, time, geometry)))
            .toList();
  }

  private static Stream<CaseFile.Item> items(CaseFile listing) {
    return Stream.concat(Stream.of(listing.geometry), listing.variables.stream());
  }

  private static FileContent read(CaseFile listing, double time, Latest<GoldGeometry> kept)
      throws IOException {
    double[] meshTimes = listing.times(listing.geometry.timeSet());
    CaseFile.Slot slot =
        listing.slot(
            listing.geometry,
            IntStream.range(0, meshTimes.length).filter(k -> meshTimes[k] <= time).max().orElse(0));
    GoldGeometry geometry = kept.get(slot, () -> new GoldGeometry(slot));
    Map<Field, List<String>> fields = new LinkedHashMap<>();
    for (CaseFile.Item item : listing.variables) {
      step(listing.times(item.timeSet()), time)
          .ifPresent(
              step ->
                  fields.put(
                      VariableFile.read(item, listing.slot(item, step), geometry), item.labels()));
    }
    for (CaseFile.Constant constant : listing.constants) {
      step(listing.times(constant.timeSet()), time).stream()
          .filter(step -> step < constant.values().length)
          .forEach(
              step ->
                  fields.put(Field.scalar(constant.name(), constant.values()[step]), List.of()));
    }
    return FileContent.of(
            new Dataset(Optional.of(geometry.blocks.mesh()), List.copyOf(fields.keySet())))
        .withLabels(fields);
  }

  /** The step at a time. What has no times holds at all of them. */
  private static OptionalInt step(double[] times, double time) {
    return times.length == 0
        ? OptionalInt.of(0)
        : IntStream.range(0, times.length).filter(k -> times[k] == time).max();
  }

  @Override
  public List<Path> companions(Path file) throws IOException {
    CaseFile listing = new CaseFile(file);
    return items(listing)
        .flatMap(
            item ->
                IntStream.range(0, Math.max(1, listing.times(item.timeSet()).length))
                    .mapToObj(step -> listing.slot(item, step).file()))
        .distinct()
        .toList();
  }
}
