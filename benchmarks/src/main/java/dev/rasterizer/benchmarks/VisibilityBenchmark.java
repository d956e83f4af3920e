package dev.rasterizer.benchmarks;

import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.fragment.FragmentBatcher;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.raster.Rasterizer;
import dev.rasterizer.render.raster.SampleGrid;
import dev.rasterizer.render.raster.SamplePattern;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One tile's culling, transformation and scanning, then its interpolation, per pixel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Tiles.PIXELS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method.
public class VisibilityBenchmark {
  /** From triangles of hundreds of pixels down to triangles of about one. */
  @Param({"16", "64", "256"})
  public int segments;

  @Param({"1", "4"})
  public int samples;

  private Geometry geometry;
  private SampleGrid grid;
  private Rasterizer rasterizer;
  private FragmentBatcher batcher;

  @Setup
  public void setUp() {
    geometry = Tiles.sphere(segments);
    grid = new SampleGrid(new SamplePattern(samples), Tile.WIDTH, Tile.WIDTH);
    rasterizer = new Rasterizer(grid, Rasterizer.Purpose.PICTURE);
    batcher =
        new FragmentBatcher(
            geometry, grid, new FragmentBatch(), appearance -> {}, FragmentBatcher.LARGE_TRIANGLE);
    rasterize();
  }

  @Benchmark
  public void rasterize() {
    Tiles.draw(geometry, grid, rasterizer);
  }

  @Benchmark
  public void interpolate() {
    batcher.emit(grid.keys, Tiles.REGION, Tiles.VIEW);
  }
}
