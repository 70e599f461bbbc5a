package org.quantifield.hdf.internal;

import io.jhdf.filter.Filter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.InflaterInputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** HDF5's gzip filter. jHDF's own unpacks a chunk whatever size it grows to. */
@NonNullByDefault({})
final class BoundedDeflate implements Filter {
  /** Only a chunk of nearly constant values shrinks by more than this factor. */
  private static final long EXPANSION = 500;

  /** The size that any chunk may have. Libraries choose chunks of a few MiB at most. */
  private static final long FREE_BYTES = 32 << 20;

  @Override
  public int getId() {
    return 1;
  }

  @Override
  public String getName() {
    return "deflate";
  }

  @Override
  public byte[] decode(byte[] packed, int[] settings) {
    int limit = (int) Math.min(FREE_BYTES + EXPANSION * packed.length, Integer.MAX_VALUE - 8);
    try {
      // A first pass measures the chunk, so that a bomb takes no memory.
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        byte[] start = in.readNBytes((int) FREE_BYTES);
        if (start.length < FREE_BYTES) {
          return start;
        }
        if (in.skip(limit - FREE_BYTES) == limit - FREE_BYTES) {
          throw new IOException("a chunk unpacks to more than the limit");
        }
      }
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        return in.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
