package dev.rasterizer.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.model.scene.ModelSpec;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/**
 * Loads each format at two sizes, from the file's name to a model, with the file in the system's
 * cache and the compiler warm. Memory is all that one load allocates, which bounds its peak.
 */
public final class LoadingBenchmark {
  private static final long WARM_UP_NANOSECONDS = 3_000_000_000L;
  private static final int TIMED_LOADS = 9;
  private static final double MEGA = 1e6;

  private record Result(double fileBytes, double seconds, double allocatedBytes) {}

  private final Path folder;
  private final int triangles;
  private final Workers workers = Workers.of(Runtime.getRuntime().availableProcessors());

  private LoadingBenchmark(Path folder, int triangles) {
    this.folder = folder;
    this.triangles = triangles;
  }

  public static void main(String[] args) throws IOException {
    int triangles = args.length == 0 ? 200_000 : Integer.parseInt(args[0]);
    Path folder = Files.createTempDirectory("loading");
    LoadingBenchmark benchmark = new LoadingBenchmark(folder, triangles);
    System.out.println("Java " + Runtime.version() + ", " + benchmark.workers.count() + " threads");
    System.out.println("file       triangles      MB      ms    MB/s  allocated MB");
    benchmark.compare("plain.obj", terrain -> terrain::writePlainObj);
    benchmark.compare("full.obj", terrain -> terrain::writeFullObj);
    benchmark.compare("binary.ply", terrain -> terrain::writePly);
    benchmark.compare("binary.stl", terrain -> terrain::writeStl);
    benchmark.compare("text.off", terrain -> terrain::writeOff);
    benchmark.compare("plain.dae", terrain -> terrain::writeCollada);
    benchmark.compare("plain.3mf", terrain -> terrain::write3mf);
    Files.delete(folder);
  }

  private void compare(String name, Function<Terrain, AtomicFiles.Body> writer) throws IOException {
    Result small = measure(name, triangles, writer);
    Result large = measure(name, 10L * triangles, writer);
    System.out.printf(
        Locale.ROOT,
        "  %.1f times the bytes: %.1f times the time, %.1f times the memory%n",
        large.fileBytes() / small.fileBytes(),
        large.seconds() / small.seconds(),
        large.allocatedBytes() / small.allocatedBytes());
  }

  private Result measure(String name, long size, Function<Terrain, AtomicFiles.Body> writer)
      throws IOException {
    Terrain terrain = new Terrain((int) Math.round(Math.sqrt(size / 2.0)));
    Path file = folder.resolve(name);
    AtomicFiles.write(file, writer.apply(terrain));
    try {
      Result result =
          new Result(Files.size(file), medianSeconds(file, terrain), allocatedBytes(file, terrain));
      System.out.printf(
          Locale.ROOT,
          "%-10s %9d %7.1f %7.1f %7.0f %13.1f%n",
          name,
          terrain.triangles(),
          result.fileBytes() / MEGA,
          result.seconds() * 1000,
          result.fileBytes() / MEGA / result.seconds(),
          result.allocatedBytes() / MEGA);
      return result;
    } finally {
      Files.delete(file);
    }
  }

  private double medianSeconds(Path file, Terrain terrain) {
    long begun = System.nanoTime();
    while (System.nanoTime() - begun < WARM_UP_NANOSECONDS) {
      load(file, terrain, workers);
    }
    double[] seconds = new double[TIMED_LOADS];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      load(file, terrain, workers);
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[TIMED_LOADS / 2];
  }

  /** Allocation is counted by thread, so this load uses only the calling one. */
  private static long allocatedBytes(Path file, Terrain terrain) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    load(file, terrain, Workers.SERIAL);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static void load(Path file, Terrain terrain, Workers workers) {
    ModelSpec model =
        ModelFiles.read(file, Sources.of(null, System.err::println), ModelOptions.DEFAULT, workers);
    if (model.parts().get(0).mesh().primitiveCount() != terrain.triangles()) {
      throw new IllegalStateException(file + " did not load whole");
    }
  }
}
