package dev.rasterizer.tool.golden;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CheckRunnerTest implements Listener {
  private final List<String> announced = new ArrayList<>();

  private record Stub(String name, Consumer<Workers> work) implements CheckRunner.Check {
    @Override
    public List<Result> run(Workers workers) {
      work.accept(workers);
      return List.of(
          new Result(name, "", Finding.unmeasured(Outcome.PASSED, null, null), Status.OK, 0));
    }

    @Override
    public Result failedWith(Throwable thrown) {
      return Result.of(name, "", thrown);
    }
  }

  @Override
  public void expect(int checks) {}

  @Override
  public void inspected(String name, Inspection inspection, Workers workers) {}

  @Override
  public void finished(Result result) {
    announced.add(result.name() + " " + result.status().key());
  }

  private static Consumer<Workers> throwing(int times, Runnable thrower) {
    AtomicInteger left = new AtomicInteger(times);
    return workers -> {
      if (left.getAndDecrement() > 0) {
        thrower.run();
      }
    };
  }

  @Test
  void resultsAreAnnouncedInOrderThoughTheyEndOutOfIt() {
    Semaphore thirdBegan = new Semaphore(0);
    List<Stub> checks =
        List.of(
            new Stub("a", workers -> thirdBegan.acquireUninterruptibly()),
            new Stub("b", workers -> {}),
            new Stub("c", workers -> thirdBegan.release()));
    CheckRunner.run(checks, 2, this);
    assertThat(announced).containsExactly("a ok", "b ok", "c ok");
  }

  @Test
  void noFailureStopsTheRestAndRunningOutOfMemoryIsTriedAgainAlone() {
    Runnable outOfMemory =
        () -> {
          throw new OutOfMemoryError();
        };
    List<Stub> checks =
        List.of(
            new Stub("crowded", throwing(1, outOfMemory)),
            new Stub("huge", throwing(2, outOfMemory)),
            new Stub(
                "bad",
                throwing(
                    1,
                    () -> {
                      throw new InputException("bad.json", "no");
                    })),
            new Stub(
                "bug",
                throwing(
                    1,
                    () -> {
                      throw new IllegalStateException();
                    })),
            new Stub("fine", workers -> {}));
    CheckRunner.run(checks, 3, this);
    assertThat(announced)
        .containsExactly("crowded ok", "huge fault", "bad badInput", "bug fault", "fine ok");
  }
}
