package org.quantifield.simulation.internal.store;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quantifield.mesh.Field;
import org.quantifield.mesh.Location;
import org.quantifield.mesh.internal.Annex;
import org.quantifield.simulation.internal.Output;

/**
 * A run as the store keeps it: the values of its outputs, one after the other, on its own mesh.
 *
 * @param mesh the id of that mesh in the store; empty for the simulator's mesh, or none
 */
public record RunRecord(Attempt attempt, String mesh, List<Output> outputs, SealedFile values) {
  /**
   * The record of a run that took this long is forced to disk; a quicker run is cheaper to repeat.
   */
  private static final double DURABLE_SECONDS = 1;

  public static RunRecord write(Path file, Attempt attempt, String mesh, List<Field> fields) {
    List<Output> outputs =
        fields.stream().map(f -> new Output(f.name(), f.location(), f.size())).toList();
    SealedFile.Header header =
        out -> {
          attempt.write(out);
          out.writeUTF(mesh);
          out.writeInt(outputs.size());
          for (Output output : outputs) {
            out.writeUTF(output.name());
            out.writeUTF(output.location().name());
            out.writeInt(output.size());
          }
        };
    List<double[]> arrays = fields.stream().map(field -> field.values()).toList();
    boolean durable = attempt.seconds() >= DURABLE_SECONDS;
    return new RunRecord(
        attempt, mesh, outputs, SealedFile.write(file, header.bytes(), arrays, durable));
  }

  public static Optional<RunRecord> read(Path file, boolean checked) throws DamagedException {
    Optional<SealedFile> sealed = SealedFile.open(file, checked);
    if (sealed.isEmpty()) {
      return Optional.empty();
    }
    try (DataInputStream in = sealed.get().headerStream()) {
      Attempt attempt = Attempt.read(in);
      String mesh = in.readUTF();
      List<Output> outputs = new ArrayList<>();
      for (int i = in.readInt(); i > 0; i--) {
        outputs.add(new Output(in.readUTF(), Location.valueOf(in.readUTF()), in.readInt()));
      }
      return Optional.of(new RunRecord(attempt, mesh, outputs, sealed.get()));
    } catch (IOException | IllegalArgumentException e) {
      throw new DamagedException(file, "it is not the record of a run");
    }
  }

  public String key() {
    return attempt.point().key();
  }

  public boolean failed() {
    return attempt.failed();
  }

  /** Where the values of the named output begin. */
  public long offset(String name) {
    return outputs.stream()
        .takeWhile(output -> !output.name().equals(name))
        .mapToLong(output -> output.size())
        .sum();
  }

  /** The values of an annex of an output; none if the run has no such annex. */
  public double[] annex(Annex annex, String output) {
    return find(annex.of(output)).map(found -> field(found).values()).orElse(new double[0]);
  }

  /** The number of times of an output; 0 unless it is a history. */
  public int timeCount(String output) {
    return find(Annex.TIMES.of(output)).map(Output::size).orElse(0);
  }

  private Optional<Output> find(String name) {
    return outputs.stream().filter(output -> output.name().equals(name)).findFirst();
  }

  /** All outputs with their values. */
  public List<Field> fields() {
    return outputs.stream().map(this::field).toList();
  }

  private Field field(Output output) {
    double[] all = new double[output.size()];
    values.read(offset(output.name()), all.length, all, 0);
    return new Field(output.name(), output.location(), all);
  }
}
