package org.quantifield.distributions.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Points strictly inside the unit cube. More points with the same seed extend the same list. */
public enum Sampler {
  /**
   * Sobol's sequence with Owen's scrambling: each bit is flipped by a hash of the bits above it. Up
   * to 1,000 dimensions.
   */
  SOBOL {
    @Override
    public double[][] points(int count, int dimension, long seed) {
      SobolSequenceGenerator sequence = new SobolSequenceGenerator(dimension);
      long[] keys = new SplittableRandom(seed).longs(dimension).toArray();
      double[][] points = new double[count][];
      for (int i = 0; i < count; i++) {
        points[i] = sequence.nextVector();
        for (int j = 0; j < dimension; j++) {
          points[i][j] = midpoint(scramble((long) (points[i][j] * 0x1p32), keys[j]));
        }
      }
      return points;
    }
  },

  /** Independent random points. */
  RANDOM {
    @Override
    public double[][] points(int count, int dimension, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double[][] points = new double[count][dimension];
      for (double[] point : points) {
        Arrays.setAll(point, j -> midpoint(random.nextLong() >>> 32));
      }
      return points;
    }
  };

  /** Generates {@code count} points, one in each row. */
  public abstract double[][] points(int count, int dimension, long seed);

  /** A seed for one of several independent streams. */
  public static long stream(long seed, long stream) {
    return mix(mix(seed + 0x9e3779b97f4a7c15L) + stream);
  }

  /** The middle of one of 2^32 cells, and so never 0 or 1, where a normal quantile is infinite. */
  private static double midpoint(long bits) {
    return (bits + 0.5) * 0x1p-32;
  }

  private static long scramble(long bits, long key) {
    long flips = 0;
    // One 64-bit hash serves a whole subtree of four levels, which has 15 nodes.
    for (int done = 0; done < 32; done += 4) {
      long hash = mix(key + ((bits | 1L << 32) >>> (32 - done)) * 0x9e3779b97f4a7c15L);
      long path = 16 | (bits >>> (28 - done)) & 15;
      for (int level = 4; level > 0; level--) {
        flips = flips << 1 | (hash >>> (path >>> level)) & 1;
      }
    }
    return bits ^ flips;
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }
}
