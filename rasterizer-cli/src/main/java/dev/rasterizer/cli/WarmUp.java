package dev.rasterizer.cli;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;

/** Repeats some work until the JIT has finished with it. */
final class WarmUp {
  /** How many times the asked-for time may be spent waiting for the compilers. */
  private static final int PATIENCE = 8;

  /** They have finished if, over this long, they work for less than {@link #IDLE_SHARE} of it. */
  private static final double WATCH_SECONDS = 1;

  private static final double IDLE_SHARE = 0.02;

  private WarmUp() {}

  /** Does the work at least once, and for at least {@code leastSeconds}. */
  static void run(Runnable work, double leastSeconds) {
    double watch = Math.min(WATCH_SECONDS, leastSeconds);
    double spent = 0;
    boolean compiling;
    do {
      double before = compilingSeconds();
      double seconds = repeat(work, watch);
      compiling = compilingSeconds() - before > IDLE_SHARE * seconds;
      spent += seconds;
    } while (spent < leastSeconds || (compiling && spent < PATIENCE * leastSeconds));
  }

  private static double repeat(Runnable work, double leastSeconds) {
    long start = System.nanoTime();
    double seconds;
    do {
      work.run();
      seconds = (System.nanoTime() - start) / 1e9;
    } while (seconds < leastSeconds);
    return seconds;
  }

  private static double compilingSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime() / 1e3
        : 0;
  }
}
