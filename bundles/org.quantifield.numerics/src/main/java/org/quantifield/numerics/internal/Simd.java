package org.quantifield.numerics.internal;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Decides between the Vector API and scalar code, which give the same bits. Vector code is very
 * slow until Java has compiled it, which costs about a second. It is therefore switched on only
 * after scalar code has lost as much time.
 *
 * <p>Kernels must call the API directly, never through helpers: the compiler stops inlining those
 * in a large method, and then allocates an object for each vector. The same happens if a process
 * mixes two vector widths, so all kernels use the preferred one.
 */
public final class Simd {
  // The multiply-adds after which vectors would have saved the time that compiling them takes.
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

  /** Records work that vectors would speed up, measured in multiply-adds of a matrix product. */
  public static void count(long work) {
    if (undecided && work >= LEAST_COUNTED && DONE.addAndGet(work) > BREAK_EVEN) {
      switchOn();
    }
  }

  /** Switches to vectors at once where they pay, for a long-lived process such as the workbench. */
  public static void switchOn() {
    if (undecided) {
      on = vectorsPay(String.valueOf(System.getProperty("os.arch")), VectorKernels.lanes());
      undecided = false;
    }
  }

  /**
   * Whether vectors pay on a processor. Without AVX2, and with ARM's SVE, Java 17 cannot compile
   * their comparisons, and statistics take up to twenty times as long as in scalar code.
   */
  static boolean vectorsPay(String architecture, int lanes) {
    return Set.of("amd64", "x86_64").contains(architecture) && lanes >= 4;
  }
}
