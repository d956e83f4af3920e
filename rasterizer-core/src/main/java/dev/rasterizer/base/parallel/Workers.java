package dev.rasterizer.base.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;

/**
 * A number of threads to run tasks on. The calling thread is one of them and does every task that
 * no other takes, so a busy executor or a nested call slows the work down but cannot block it.
 */
public final class Workers {
  /** Runs everything on the calling thread. */
  public static final Workers SERIAL = of(1);

  private final int count;
  private final Executor executor;
  private final BooleanSupplier cancelled;

  /** One of many numbered pieces of work. */
  @FunctionalInterface
  public interface Task {
    /**
     * Does piece {@code index}. Within one call of forEach, no two threads share a {@code worker}.
     */
    void run(int worker, int index);
  }

  private Workers(int count, Executor executor, BooleanSupplier cancelled) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of threads must be 1 or more, not " + count);
    }
    this.count = count;
    this.executor = executor;
    this.cancelled = cancelled;
  }

  /** Returns workers whose threads last for one call of forEach, so there is nothing to close. */
  public static Workers of(int count) {
    return new Workers(count, new FreshThreads(), () -> false);
  }

  /** Returns workers that borrow up to {@code count - 1} threads from an executor. */
  public static Workers on(Executor executor, int count) {
    return new Workers(count, executor, () -> false);
  }

  /** Returns the same workers, giving up between tasks once {@code cancelled} is true. */
  public Workers cancelledWhen(BooleanSupplier cancelled) {
    return new Workers(count, executor, cancelled);
  }

  public int count() {
    return count;
  }

  /**
   * Runs tasks 0 to {@code tasks - 1}, started in order, and returns when all have ended. The first
   * failure stops the rest and is thrown here.
   *
   * @throws CancellationException if cancelled, or if the calling thread is interrupted
   */
  public void forEach(int tasks, Task task) {
    Thread caller = Thread.currentThread();
    Job job = new Job(tasks, task, () -> cancelled.getAsBoolean() || caller.isInterrupted());
    List<Thread> started = new ArrayList<>();
    for (int worker = 1; worker < Math.min(count, tasks); worker++) {
      int number = worker;
      start(() -> job.work(number), started);
    }
    job.work(0);
    try {
      job.await();
    } finally {
      FreshThreads.join(started);
    }
  }

  private void start(Runnable work, List<Thread> started) {
    if (executor instanceof FreshThreads) {
      started.add(FreshThreads.start(work));
      return;
    }
    try {
      executor.execute(work);
    } catch (RejectedExecutionException e) {
      // The calling thread does this worker's share.
    }
  }
}
