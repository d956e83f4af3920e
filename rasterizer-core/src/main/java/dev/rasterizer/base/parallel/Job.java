package dev.rasterizer.base.parallel;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Numbered tasks that threads claim one at a time. */
final class Job {
  private final int tasks;
  private final Workers.Task task;
  private final BooleanSupplier cancelled;
  private final AtomicInteger next = new AtomicInteger();
  private final Semaphore ended = new Semaphore(0);
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Job(int tasks, Workers.Task task, BooleanSupplier cancelled) {
    this.tasks = tasks;
    this.task = task;
    this.cancelled = cancelled;
  }

  /** Claims tasks until none is left; after a failure they are claimed but not run. */
  void work(int worker) {
    int claimed = 0;
    for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
      claimed++;
      if (failure.get() == null) {
        attempt(worker, index);
      }
    }
    ended.release(claimed);
  }

  private void attempt(int worker, int index) {
    try {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException("cancelled");
      }
      task.run(worker, index);
    } catch (Throwable e) {
      // A caller's callback may throw a checked exception, as any in Kotlin or Scala can.
      failure.compareAndSet(null, e);
    }
  }

  /** Waits for the tasks that other threads hold, then throws the first failure, if any. */
  void await() {
    ended.acquireUninterruptibly(tasks);
    Throwable first = failure.get();
    if (first instanceof RuntimeException exception) {
      throw exception;
    }
    if (first instanceof Error error) {
      throw error;
    }
    if (first != null) {
      throw new CompletionException(first);
    }
  }
}
