package dev.rasterizer.tool.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HullSurfaceTest {
  private static final Floor FLOOR =
      Floor.facing(Vec3.UP, Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 0, 1));
  private static final Grid GRID = Grid.over(new Bounds(Vec3.ZERO, new Vec3(10, 8, 6)), 10);

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.1, 0.3, 0.6, 0.9})
  void everyEdgeOfAnyHullIsCrossedOnceInEachDirection(double density) {
    Random random = new Random(7);
    int[] indices =
        Reconstruction.of(voxels(unused -> random.nextDouble() < density)).mesh().indices();

    Set<List<Integer>> edges = new HashSet<>();
    for (int i = 0; i < indices.length; i++) {
      edges.add(List.of(indices[i], indices[i % 3 == 2 ? i - 2 : i + 1]));
    }

    assertThat(edges)
        .isNotEmpty()
        .hasSize(indices.length)
        .allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))));
  }

  @Test
  void theSurfaceFacesOutwardsAndKeepsWithinACellOfTheSolid() {
    Vec3 centre = new Vec3(5, 4, 3);
    Reconstruction ball = Reconstruction.of(voxels(cell -> cell.minus(centre).length() < 3));
    Mesh mesh = ball.mesh();

    for (int i = 0; i < mesh.indices().length; i += 3) {
      Vec3 a = mesh.position(mesh.indices()[i]);
      Vec3 normal =
          mesh.position(mesh.indices()[i + 1])
              .minus(a)
              .cross(mesh.position(mesh.indices()[i + 2]).minus(a));
      assertThat(normal.dot(a.minus(centre))).isPositive();
      assertThat(a.minus(centre).length()).isBetween(2.0, 4.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hull.obj", "HULL.PLY"})
  void aWrittenHullReadsBackTheSame(String name, @TempDir Path folder) {
    Mesh mesh = Reconstruction.of(voxels(cell -> cell.x() + cell.y() < 7)).mesh();
    Path file = folder.resolve(name);

    MeshFormat.of(file).orElseThrow().write(mesh, file);

    ModelSpec model =
        ModelFiles.read(
            file,
            Sources.of(null, unused -> {}),
            new ModelOptions(0, null, null, null),
            Workers.SERIAL);
    assertThat(corners(model.parts().get(0).mesh())).isEqualTo(corners(mesh));
  }

  private static List<Vec3> corners(Mesh mesh) {
    return Arrays.stream(mesh.indices()).mapToObj(mesh::position).toList();
  }

  private static Voxels voxels(Predicate<Vec3> solid) {
    Voxels voxels = new Voxels(GRID, FLOOR);
    for (int z = 0; z < GRID.sizeZ(); z++) {
      for (int y = 0; y < GRID.sizeY(); y++) {
        for (int x = 0; x < GRID.sizeX(); x++) {
          voxels.set(x, y, z, solid.test(GRID.at(x + 0.5, y + 0.5, z + 0.5)));
        }
      }
    }
    return voxels;
  }
}
