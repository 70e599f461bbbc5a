package org.quantifield.numerics.internal;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Decides between the Vector API and scalar code, which give the same bits. Vector code crawls
 * until it is compiled, which costs a process about a second, so it starts only once scalar code
 * has lost as much. Kernels that use the API call it directly, never through helpers: the compiler
 * stops inlining those in a large method, and each vector then becomes an object. So it does if a
 * process mixes two widths of vector, so all use the preferred one.
 */
public final class Simd {
  private static final long BREAK_EVEN = 3_000_000_000L;

  // Smaller pieces of work are not worth a write that all threads share.
  private static final long LEAST_COUNTED = 4096;

  private static final AtomicLong DONE = new AtomicLong();

  // Not volatile: a thread that misses a change only stays scalar for longer.
  private static boolean undecided =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  private static boolean on;

  private Simd() {}

  /** Whether to use vectors now. */
  public static boolean isOn() {
    return on;
  }

  /**
   * Notes work that vectors would speed up as much as so many multiply-adds of a matrix product.
   */
  public static void count(long work) {
    if (undecided && work >= LEAST_COUNTED && DONE.addAndGet(work) > BREAK_EVEN) {
      switchOn();
    }
  }

  /** For a process that will go on for long, and should be warm before a user waits for it. */
  public static void switchOn() {
    if (undecided) {
      on = suit(String.valueOf(System.getProperty("os.arch")), VectorKernels.lanes());
      undecided = false;
    }
  }

  /**
   * Whether vectors pay on a processor. Without AVX2, and with ARM's SVE, Java 17 cannot compile
   * their comparisons, and statistics take up to twenty times as long as in scalar code.
   */
  static boolean suit(String architecture, int lanes) {
    return Set.of("amd64", "x86_64").contains(architecture) && lanes >= 4;
  }
}
