package dev.rasterizer.base.parallel;

import java.util.List;
import java.util.concurrent.Executor;

/**
 * Starts a thread for each piece of work. That takes tens of microseconds, and leaves none idle.
 */
final class FreshThreads implements Executor {
  @Override
  public void execute(Runnable work) {
    start(work);
  }

  static Thread start(Runnable work) {
    Thread thread = new Thread(work, "rasterizer-worker");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits for threads whose work is over; an interrupt is kept for the caller to see. */
  static void join(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
