package dev.rasterizer.render.fragment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.geometry.ModelCache;
import dev.rasterizer.render.raster.DepthKeys;
import dev.rasterizer.render.raster.Rasterizer;
import dev.rasterizer.render.raster.SampleGrid;
import dev.rasterizer.render.raster.SamplePattern;
import dev.rasterizer.render.raster.ScatteredSamples;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;
import dev.rasterizer.render.texture.TexCoords;
import dev.rasterizer.render.view.View;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each shortcut between a mesh and its fragments must agree with the plain way. */
class FastPathsTest {
  private static final PixelRect TILE = new PixelRect(0, 0, Tile.WIDTH, 32);

  /** A perspective view from the origin down -Z, with no far plane. */
  private static final Viewport VIEW =
      new Viewport(
          new View(Mat4.ofRows(64, 0, -64, 0, 0, -64, -16, 0, 0, 0, 0, 0.1, 0, 0, -1, 0)),
          Vec3.ZERO,
          1);

  private static Geometry soup(long seed, int triangles, double size) {
    Random random = new Random(seed);
    float[] positions = new float[9 * triangles];
    for (int i = 0; i < positions.length; i++) {
      double centre =
          i % 3 == 2
              ? random.nextDouble(-4, -2)
              : random.nextDouble(-2, 2) * (i % 3 == 0 ? 1 : 0.25);
      positions[i] =
          (float)
              (i % 9 < 3 ? centre : positions[i / 9 * 9 + i % 3] + random.nextDouble(-size, size));
    }
    int[] indices = new int[3 * triangles];
    Arrays.setAll(indices, i -> i);
    Mesh mesh =
        new Mesh(Topology.TRIANGLES, positions, indices)
            .with(Attribute.NORMAL, floats(random, 9 * triangles))
            .with(Attribute.UV0, floats(random, 6 * triangles));
    TextureSpec texture = TextureSpec.of(new Image(1, 1, new int[1]));
    MaterialSpec material =
        new MaterialSpec.Builder()
            .doubleSided(true)
            .texture(MaterialSpec.Slot.BASE_COLOR, texture)
            .build();
    return new ModelCache()
        .flatten(
            List.of(
                ObjectSpec.of("soup", ModelSpec.of(mesh), Mat4.IDENTITY).withMaterial(material)),
            Workers.SERIAL);
  }

  private static float[] floats(Random random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat();
    }
    return values;
  }

  private static SampleGrid draw(Geometry geometry) {
    SampleGrid grid = new SampleGrid(new SamplePattern(1), TILE.width(), TILE.height());
    grid.clear(0, 0, TILE.width(), TILE.height());
    new Rasterizer(grid, Rasterizer.Purpose.PICTURE).draw(geometry.opaque(), VIEW);
    assertThat(Arrays.stream(tags(grid)).filter(tag -> tag != 0).count())
        .as("samples drawn")
        .isGreaterThan(FragmentBatcher.LARGE_TRIANGLE);
    return grid;
  }

  private static int[] tags(VisibilityBuffer target) {
    return Arrays.stream(target.keys).mapToInt(DepthKeys::tag).toArray();
  }

  @Property(seed = "2", tries = 10)
  void scatteredSamplesOnAGridSeeWhatTheGridSees(@ForAll long seed) {
    Geometry geometry = soup(seed, 3000, 0.5);
    ScatteredSamples scattered =
        new ScatteredSamples(new SamplePattern(1), TILE.width(), TILE.height());
    scattered.clear();
    for (int y = 0; y < TILE.height(); y++) {
      for (int x = 0; x < TILE.width(); x++) {
        scattered.add(y * TILE.width() + x, x + 0.5, y + 0.5, 1, 0);
      }
    }
    scattered.finish();
    new Rasterizer(scattered, Rasterizer.Purpose.PICTURE).draw(geometry.opaque(), VIEW);
    assertThat(Arrays.mismatch(tags(scattered), tags(draw(geometry)))).isEqualTo(-1);
  }

  @Property(seed = "3", tries = 10)
  void planesInterpolateAsWeightsDo(@ForAll long seed) {
    Geometry geometry = soup(seed, 6, 1);
    SampleGrid grid = draw(geometry);
    assertThat(attributes(geometry, grid, FragmentBatcher.LARGE_TRIANGLE))
        .containsExactly(attributes(geometry, grid, Integer.MAX_VALUE), within(1e-3f));
  }

  private static float[] attributes(Geometry geometry, SampleGrid grid, int largeTriangle) {
    FragmentBatch batch = new FragmentBatch();
    TexCoords uv = batch.uv(Attribute.UV0);
    float[][] sources = {
      batch.range,
      batch.normal[0],
      batch.normal[1],
      batch.normal[2],
      uv.u,
      uv.v,
      uv.dudx,
      uv.dvdx,
      uv.dudy,
      uv.dvdy
    };
    float[] byPixel = new float[sources.length * grid.keys.length];
    FragmentBatcher.Sink sink =
        appearance -> {
          for (int i = 0; i < batch.count; i++) {
            for (int k = 0; k < sources.length; k++) {
              byPixel[sources.length * batch.pixel[i] + k] = sources[k][i];
            }
          }
        };
    new FragmentBatcher(geometry, grid, batch, sink, largeTriangle).emit(grid.keys, TILE, VIEW);
    for (int pixel = 0; pixel < grid.keys.length; pixel++) {
      boolean filled = byPixel[sources.length * pixel] > 0;
      assertThat(filled)
          .as("a range at pixel %d", pixel)
          .isEqualTo(DepthKeys.tag(grid.keys[pixel]) != 0);
    }
    return byPixel;
  }
}
