package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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

  /** By check, its results; null until it has ended. */
  private final List<@Nullable List<Result>> results;

  private int announced;

  /** One piece of a run. */
  interface Check {
    /** Returns no result if there turns out to be nothing to check. */
    List<Result> run(Workers workers);

    Result failedWith(Throwable thrown);
  }

  private CheckRunner(List<? extends Check> checks, Listener listener) {
    this.checks = checks;
    this.listener = listener;
    results = new ArrayList<>(Collections.nCopies(checks.size(), null));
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
      if (batch.results.get(index) == null) {
        batch.runAlone(index, Workers.of(threads));
      }
      results.addAll(Objects.requireNonNull(batch.results.get(index)));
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
      end(index, List.of(checks.get(index).failedWith(e)));
    }
  }

  /** The results of one check share its time evenly. */
  private static List<Result> attempt(Check check, Workers workers) {
    long start = System.nanoTime();
    List<Result> own;
    try {
      own = check.run(workers);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      own = List.of(check.failedWith(e));
    }
    List<Result> timed = new ArrayList<>();
    long millis = (System.nanoTime() - start) / 1_000_000;
    for (Result result : own) {
      timed.add(result.taking(millis / own.size()));
    }
    return timed;
  }

  private synchronized void end(int index, List<Result> own) {
    results.set(index, own);
    if (own.size() > 1) {
      listener.expect(own.size() - 1);
    }
    while (announced < results.size() && results.get(announced) != null) {
      Objects.requireNonNull(results.get(announced++)).forEach(listener::finished);
    }
  }
}
