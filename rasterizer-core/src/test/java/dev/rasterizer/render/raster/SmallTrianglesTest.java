package dev.rasterizer.render.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.geometry.ModelCache;
import dev.rasterizer.render.view.View;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SmallTrianglesTest {
  private static final int SIDE = 32;

  /** World x and y are pixels, and z is nearness. */
  private static final Viewport VIEW = new Viewport(new View(Mat4.IDENTITY), Vec3.ZERO, 1);

  /** Corners lie on a lattice through the samples, so that many samples are exactly on an edge. */
  private static Geometry soup(Random random, double pitch, boolean doubleSided) {
    float[] positions = new float[9 * 600];
    for (int i = 0; i < positions.length; i++) {
      double pixels =
          i % 9 < 3
              ? random.nextDouble(SIDE - 4, 2 * SIDE + 4)
              : positions[i / 9 * 9 + i % 3] + random.nextDouble(-3, 3);
      positions[i] =
          (float) (i % 3 == 2 ? random.nextDouble(0.3, 0.7) : Math.rint(pixels / pitch) * pitch);
    }
    int[] indices = new int[positions.length / 3];
    Arrays.setAll(indices, i -> i);
    ObjectSpec object =
        ObjectSpec.of(
                "soup",
                ModelSpec.of(new Mesh(Topology.TRIANGLES, positions, indices)),
                Mat4.IDENTITY)
            .withMaterial(new MaterialSpec.Builder().doubleSided(doubleSided).build());
    return new ModelCache().flatten(List.of(object), Workers.SERIAL);
  }

  private static int[] tags(Geometry geometry, int samples, boolean plain) {
    SampleGrid grid = new SampleGrid(new SamplePattern(samples), SIDE, SIDE);
    grid.clear(SIDE, SIDE, SIDE - 1, SIDE - 1);
    if (plain) {
      // With ceilings, every triangle is scanned.
      grid.ceilings();
    }
    new Rasterizer(grid, Rasterizer.Purpose.PICTURE).draw(geometry.opaque(), VIEW);
    return Arrays.stream(grid.keys).mapToInt(DepthKeys::tag).toArray();
  }

  @Property(seed = "1", tries = 100)
  void stampsCoverWhatScanlinesCover(
      @ForAll long seed,
      @ForAll @IntRange(max = 2) int sampleBits,
      @ForAll @IntRange(min = 1, max = 8) int latticeBits,
      @ForAll boolean doubleSided) {
    Geometry geometry = soup(new Random(seed), 1.0 / (1 << latticeBits), doubleSided);
    int[] expected = tags(geometry, 1 << sampleBits, true);
    assertThat(Arrays.stream(expected).distinct().count()).isGreaterThan(50);
    assertThat(Arrays.mismatch(tags(geometry, 1 << sampleBits, false), expected)).isEqualTo(-1);
  }
}
