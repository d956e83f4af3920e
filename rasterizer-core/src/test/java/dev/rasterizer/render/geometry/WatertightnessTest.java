package dev.rasterizer.render.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.model.shape.Shapes;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class WatertightnessTest {
  private static boolean isSolid(Mesh mesh) {
    return ClusterBuilder.build(mesh, Workers.SERIAL).isSolid();
  }

  private static Mesh withIndices(Mesh mesh, int[] indices) {
    return new Mesh(Topology.TRIANGLES, mesh.positions(), indices);
  }

  @Test
  void seamsAndSplitCornersDoNotOpenASolid() {
    assertThat(isSolid(Shapes.sphere(64))).isTrue();
    assertThat(isSolid(Shapes.box())).isTrue();
  }

  @Test
  void oneMissingOrReversedTriangleDoes() {
    Mesh box = Shapes.box();
    int[] indices = box.indices().clone();
    assertThat(isSolid(withIndices(box, Arrays.copyOf(indices, indices.length - 3)))).isFalse();
    IntArrays.reverse(indices, 0, 3);
    assertThat(isSolid(withIndices(box, indices))).isFalse();
  }

  @Test
  void aRoomIsNoSolid() {
    Mesh sphere = Shapes.sphere(64);
    assertThat(isSolid(withIndices(sphere, IntArrays.reverse(sphere.indices().clone())))).isFalse();
  }
}
