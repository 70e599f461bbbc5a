package org.quantifield.formats.internal.vtk;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Raw or base64 bytes as a stream. VTK encodes a header and its data apart, other writers encode
 * them as one, so padding may come in mid-stream; the JDK's decoder stops there.
 */
final class ByteStream extends InputStream {
  private static final int[] SEXTETS =
      IntStream.range(0, 256)
          .map("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"::indexOf)
          .toArray();

  private final ByteBuffer in;
  private final boolean base64;
  private int bits;
  private int bitCount;

  ByteStream(ByteBuffer in, boolean base64) {
    this.in = in;
    this.base64 = base64;
  }

  /** An upper bound on the bytes left. */
  @Override
  public int available() {
    return in.remaining();
  }

  @Override
  public int read() {
    if (!base64) {
      return in.hasRemaining() ? in.get() & 0xff : -1;
    }
    while (bitCount < 8) {
      int letter = in.hasRemaining() ? in.get() & 0xff : '<';
      if (SEXTETS[letter] >= 0) {
        bits = bits << 6 | SEXTETS[letter];
        bitCount += 6;
      } else if (letter == '=') {
        bitCount = 0;
      } else if (letter > ' ') {
        in.position(in.limit());
        return -1;
      }
    }
    bitCount -= 8;
    return bits >> bitCount & 0xff;
  }

  @Override
  @NonNullByDefault({})
  public int read(byte[] target, int offset, int length) {
    int count = base64 ? 0 : Math.min(length, in.remaining());
    in.get(target, offset, count);
    for (int next; count < length && (next = read()) >= 0; count++) {
      target[offset + count] = (byte) next;
    }
    return count == 0 && length > 0 ? -1 : count;
  }
}
