package dev.rasterizer.base.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void runsEveryTaskOnce() {
    AtomicIntegerArray runs = new AtomicIntegerArray(1000);
    Workers.of(7).forEach(runs.length(), (worker, task) -> runs.incrementAndGet(task));
    for (int task = 0; task < runs.length(); task++) {
      assertThat(runs.get(task)).isEqualTo(1);
    }
  }

  @Test
  void finishesOnAnExecutorThatNeverRunsAnything() {
    AtomicInteger runs = new AtomicInteger();
    Workers.on(work -> {}, 4).forEach(10, (worker, task) -> runs.incrementAndGet());
    assertThat(runs).hasValue(10);
  }

  @Test
  void throwsAFailureOnTheCallingThreadAndSkipsTheRest() {
    AtomicInteger runs = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Workers.SERIAL.forEach(
                    10,
                    (worker, task) -> {
                      runs.incrementAndGet();
                      throw new IllegalStateException("broken");
                    }))
        .hasMessage("broken");
    assertThat(runs).hasValue(1);
  }

  @Test
  void stopsBetweenTasksOnceCancelled() {
    AtomicInteger runs = new AtomicInteger();
    Workers workers = Workers.SERIAL.cancelledWhen(() -> runs.get() == 3);
    assertThatThrownBy(() -> workers.forEach(10, (worker, task) -> runs.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(runs).hasValue(3);
  }

  @Test
  void leavesNoThreadBehind() {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    Workers.of(4).forEach(10_000, (worker, task) -> used.add(Thread.currentThread()));
    assertThat(used).allMatch(thread -> thread.equals(Thread.currentThread()) || !thread.isAlive());
  }

  @Test
  void aCheckedExceptionThatGetsPastTheCompilerReachesTheCaller() {
    IOException failure = new IOException("from another language");
    assertThatThrownBy(() -> Workers.of(3).forEach(10, (worker, task) -> throwUnchecked(failure)))
        .isInstanceOf(CompletionException.class)
        .hasCause(failure);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void throwUnchecked(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
