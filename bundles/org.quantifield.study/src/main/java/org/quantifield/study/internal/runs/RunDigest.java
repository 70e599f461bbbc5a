package org.quantifield.study.internal.runs;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32C;
import org.quantifield.core.Fingerprint;
import org.quantifield.simulation.internal.Output;
import org.quantifield.surrogate.internal.Snapshots;

/** A checksum of the runs: an output may have been defined anew, or a run made again. */
public final class RunDigest {
  private RunDigest() {}

  /** The digest of all outputs at some scaled points. It is stored with each fit. */
  public static String of(RunSet runs, List<double[]> points) {
    Fingerprint digest = new Fingerprint();
    for (Output output : runs.outputs()) {
      Snapshots snapshots = runs.snapshots(points, output);
      // Stored fits depend on exactly this text.
      digest.add(
          "Output[name="
              + output.name()
              + ", location="
              + output.location().name()
              + ", size="
              + output.size()
              + "]");
      runs.parallel()
          .map(points.size(), run -> checksum(snapshots, run))
          .forEach(sum -> digest.add(sum));
    }
    return digest.finish();
  }

  /** The digest of the runs of both models. */
  public static String of(RunSet runs, List<double[]> fine, List<double[]> coarse) {
    Fingerprint digest = new Fingerprint().add(of(runs, fine));
    for (Output output : coarse.isEmpty() ? List.<Output>of() : runs.outputs()) {
      Snapshots snapshots = runs.coarse().orElseThrow().output(coarse, output).snapshots();
      runs.parallel().map(coarse.size(), run -> checksum(snapshots, run)).forEach(digest::add);
    }
    return digest.finish();
  }

  private static String checksum(Snapshots snapshots, int run) {
    CRC32C checksum = new CRC32C();
    double[] values = new double[Math.min(1 << 13, snapshots.size())];
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0; from < snapshots.size(); from += values.length) {
      int length = Math.min(values.length, snapshots.size() - from);
      snapshots.read(run, from, length, values);
      bytes.asDoubleBuffer().put(values);
      checksum.update(bytes.array(), 0, Double.BYTES * length);
    }
    return Long.toString(checksum.getValue());
  }
}
