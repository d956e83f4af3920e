package dev.rasterizer.benchmarks;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.scene.SceneFiles;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Engine;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Encodes a scene's picture at 1080p, in memory and without alpha, and prints both files' sizes.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the parameter and calls the set-up.
public class PngEncodingBenchmark {
  private static final int WIDTH = 1920;
  private static final int HEIGHT = 1080;

  @Param("scenes/showcase.json")
  public String scene;

  private final Workers workers = Workers.of(Runtime.getRuntime().availableProcessors());
  private final BufferedImage awtImage =
      new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
  private Image image;

  @Setup
  public void render() throws IOException {
    Sources sources = Sources.of(null, System.err::println);
    SceneSpec spec = SceneFiles.load(Path.of(scene), sources, workers).scene();
    SceneSpec sized = spec.withImage(spec.image().withSize(WIDTH, HEIGHT));
    image = new Engine(workers).frame(sized).render();
    awtImage.setRGB(0, 0, WIDTH, HEIGHT, image.argb(), 0, WIDTH);
    System.out.println("bytes: ours " + ours().length + ", ImageIO " + imageIo().length);
  }

  @Benchmark
  public byte[] ours() {
    return PngWriter.encode(image, Map.of(), workers);
  }

  @Benchmark
  public byte[] imageIo() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.setUseCache(false);
    ImageIO.write(awtImage, "png", out);
    return out.toByteArray();
  }
}
