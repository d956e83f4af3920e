package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs many checks on a number of threads. Each thread takes whole checks, which suits small
 * scenes; once none is left to take, it helps with those still running, which suits large ones.
 */
final class CheckRunner {
  private final List<? extends Check> checks;
  private final Listener listener;
  private final AtomicInteger next = new AtomicInteger();
  private final Semaphore idleThreads = new Semaphore(0);
  private final @Nullable Result[] results;
  private final boolean[] ended;
  private int announced;

  /** One piece of a run. */
  interface Check {
    /** Returns null if there turns out to be nothing to check. */
    @Nullable Result run(Workers workers);

    Result failedWith(Throwable thrown);
  }

  private CheckRunner(List<? extends Check> checks, Listener listener) {
    this.checks = checks;
    this.listener = listener;
    results = new Result[checks.size()];
    ended = new boolean[checks.size()];
  }

  /** Returns the results in the order of the checks. No check's failure stops another. */
  static List<Result> run(List<? extends Check> checks, int threads, Listener listener) {
    listener.expect(checks.size());
    CheckRunner batch = new CheckRunner(checks, listener);
    if (threads > 1 && checks.size() > 1) {
      batch.runSideBySide(threads);
    }
    List<Result> results = new ArrayList<>();
    for (int index = 0; index < checks.size(); index++) {
      if (!batch.ended[index]) {
        batch.runAlone(index, Workers.of(threads));
      }
      if (batch.results[index] != null) {
        results.add(batch.results[index]);
      }
    }
    return results;
  }

  private void runSideBySide(int threads) {
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      Workers workers = Workers.on(task -> lendIdleThread(pool, task), threads);
      Workers.of(threads).forEach(threads, (worker, lane) -> takeChecks(workers));
    } finally {
      pool.shutdown();
    }
  }

  private void takeChecks(Workers workers) {
    for (int index = next.getAndIncrement();
        index < checks.size();
        index = next.getAndIncrement()) {
      try {
        end(index, attempt(checks.get(index), workers));
      } catch (OutOfMemoryError e) {
        // Its neighbours may have held the memory. It has not ended, so it will be run alone.
      }
    }
    idleThreads.release();
  }

  /** A task that is dropped is done by the thread that offered it. */
  private void lendIdleThread(Executor pool, Runnable task) {
    if (idleThreads.tryAcquire()) {
      pool.execute(
          () -> {
            try {
              task.run();
            } finally {
              idleThreads.release();
            }
          });
    }
  }

  private void runAlone(int index, Workers workers) {
    try {
      end(index, attempt(checks.get(index), workers));
    } catch (OutOfMemoryError e) {
      end(index, checks.get(index).failedWith(e));
    }
  }

  private static @Nullable Result attempt(Check check, Workers workers) {
    long start = System.nanoTime();
    Result result;
    try {
      result = check.run(workers);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      result = check.failedWith(e);
    }
    return result == null ? null : result.taking((System.nanoTime() - start) / 1_000_000);
  }

  private synchronized void end(int index, @Nullable Result result) {
    results[index] = result;
    ended[index] = true;
    while (announced < ended.length && ended[announced]) {
      Result ready = results[announced++];
      if (ready != null) {
        listener.finished(ready);
      }
    }
  }
}
