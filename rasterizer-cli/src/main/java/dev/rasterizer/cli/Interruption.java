package dev.rasterizer.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/**
 * Turns Ctrl+C and SIGTERM into an interrupt of the command, which then removes the draft of the
 * file that it was writing. Left to itself, Java would halt with the draft on the disk.
 */
final class Interruption implements Runnable {
  private static final int GRACE_SECONDS = 3;

  private final Thread command = Thread.currentThread();
  private final CountDownLatch ended = new CountDownLatch(1);

  private Interruption() {}

  /** Runs a command on this thread, and returns its exit status. */
  static int guard(IntSupplier command) {
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption));
    try {
      return command.getAsInt();
    } finally {
      interruption.ended.countDown();
    }
  }

  @Override
  public void run() {
    try {
      if (ended.getCount() > 0) {
        command.interrupt();
        ended.await(GRACE_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
