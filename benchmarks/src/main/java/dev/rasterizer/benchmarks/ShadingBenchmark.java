package dev.rasterizer.benchmarks;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.render.film.OpaqueFilm;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.raster.SampleGrid;
import dev.rasterizer.render.raster.SamplePattern;
import dev.rasterizer.render.shade.Illumination;
import dev.rasterizer.render.shade.Shader;
import dev.rasterizer.render.shadow.ShadowCasters;
import dev.rasterizer.render.shadow.ShadowMaps;
import dev.rasterizer.render.shadow.ShadowPageCache;
import dev.rasterizer.render.shadow.Viewer;
import dev.rasterizer.render.texture.MipChainCache;
import dev.rasterizer.render.texture.MipmappedTexture;
import dev.rasterizer.render.texture.TexCoords;
import dev.rasterizer.render.texture.TextureSampler;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The stages that work on a batch, per fragment. Running them again with {@code -jvmArgs
 * -XX:-UseSuperWord} shows what vectorizing gains.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Lanes.CAPACITY)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class ShadingBenchmark {
  private static final int COUNT = Lanes.CAPACITY;

  private final FragmentBatch fragments = new FragmentBatch();
  private final Geometry geometry = Tiles.sphere(16);
  private final Tile tile = Tile.at(ImageSpec.DEFAULT, 0, 0);
  private final TextureSampler sampler = new TextureSampler(COUNT);
  private final MipmappedTexture texture =
      new MipChainCache()
          .prepare(
              TextureSpec.of(new Image(512, 512, new Random(1).ints(512 * 512).toArray())),
              true,
              false,
              Workers.SERIAL);
  private final Shader sun =
      shader(
          Lighting.of(
              List.of(new Light.Directional(new Vec3(-1, -1, -2), Color.WHITE, 3, Shadow.NONE)),
              Color.BLACK));
  private final Shader studio =
      shader(
          new Lighting(
              false, List.of(), Color.BLACK, new EnvironmentSpec(null, 1, 0, false), null));
  private final OpaqueFilm film =
      new OpaqueFilm(ImageSpec.DEFAULT.withSamples(1).withTone(ImageSpec.ToneMap.NEUTRAL, 1));
  private final float[][] color = new float[4][COUNT];

  private Shader shader(Lighting lighting) {
    Viewer viewer = new Viewer(Vec3.ZERO, 1, 128);
    ShadowMaps maps = new ShadowMaps(new ShadowCasters(geometry));
    Shader shader = new Shader(fragments);
    shader.begin(
        new Illumination(lighting, maps, viewer, null, Workers.SERIAL), new ShadowPageCache());
    shader.aim(Tiles.VIEW, new SampleGrid(new SamplePattern(1), Tile.WIDTH, Tile.WIDTH));
    return shader;
  }

  /** Lays the batch out as eight rows of a curved surface, with its texture shrunk by half. */
  @Setup
  public void setUp() {
    TexCoords uv = fragments.uv(Attribute.UV0);
    fragments.count = COUNT;
    for (int i = 0; i < COUNT; i++) {
      int x = tile.xOf(i);
      int y = tile.yOf(i);
      fragments.pixel[i] = i;
      fragments.xy[0][i] = x;
      fragments.xy[1][i] = y;
      fragments.range[i] = 1;
      fragments.normal[0][i] = x / 128f;
      fragments.normal[1][i] = y / 128f;
      fragments.normal[2][i] = 1;
      uv.dudx[i] = 1.5f / 512;
      uv.dvdy[i] = 1.5f / 512;
      uv.u[i] = x * uv.dudx[i];
      uv.v[i] = y * uv.dvdy[i];
    }
  }

  @Benchmark
  public float[][] trilinear() {
    sampler.sample(COUNT, texture, fragments.uv(Attribute.UV0), color);
    return color;
  }

  @Benchmark
  public float[][] directLight() {
    return sun.shade(geometry.instances().get(0).appearance, tile);
  }

  @Benchmark
  public float[][] environmentLight() {
    return studio.shade(geometry.instances().get(0).appearance, tile);
  }

  @Benchmark
  public void toneMapAndEncode() {
    for (int channel = 0; channel < 3; channel++) {
      System.arraycopy(fragments.normal[channel], 0, color[channel], 0, COUNT);
    }
    film.expose(fragments, color, false);
  }
}
