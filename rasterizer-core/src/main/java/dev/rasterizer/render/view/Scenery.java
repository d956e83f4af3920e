package dev.rasterizer.render.view;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A scene's meshes in the world, sorted by how cameras must treat them. It serves any number of
 * cameras, on any threads.
 */
public final class Scenery {
  /** A mesh in the world. */
  record Placed(Mesh mesh, Mat4 worldFromMesh) {}

  private final List<Placed> bounded = new ArrayList<>();
  private final List<Placed> subjects = new ArrayList<>();
  private final List<Row> planes = new ArrayList<>();
  private final Map<Mesh, VertexBlocks> blocks = new ConcurrentHashMap<>();
  private @Nullable ConvexHull still;
  private @Nullable ConvexHull spinning;

  public Scenery(List<ObjectSpec> objects) {
    for (ObjectSpec object : objects) {
      for (Part part : object.model().parts()) {
        if (!part.mesh().bounds().isEmpty()) {
          Mat4 worldFromMesh = object.worldFromObject().times(part.modelFromMesh());
          add(new Placed(part.mesh(), worldFromMesh), object.materialOf(part));
        }
      }
    }
  }

  private void add(Placed placed, MaterialSpec material) {
    if (placed.mesh().topology() == Topology.ENDLESS_PLANE) {
      addPlanes(placed);
    } else if (placed.worldFromMesh().point(placed.mesh().bounds().centre()).isFinite()) {
      bounded.add(placed);
      if (material.shading() != MaterialSpec.Shading.SHADOW_CATCHER) {
        subjects.add(placed);
      }
    }
  }

  private void addPlanes(Placed placed) {
    int[] indices = placed.mesh().indices();
    for (int i = 0; i < indices.length; i += 3) {
      Vec3 a = placed.worldFromMesh().point(placed.mesh().position(indices[i]));
      Vec3 b = placed.worldFromMesh().point(placed.mesh().position(indices[i + 1]));
      Vec3 c = placed.worldFromMesh().point(placed.mesh().position(indices[i + 2]));
      planes.add(Row.along(b.minus(a).cross(c.minus(a)).unit(), a));
    }
  }

  boolean isEmpty() {
    return bounded.isEmpty() && planes.isEmpty();
  }

  /** Returns everything but the endless planes. */
  List<Placed> bounded() {
    return bounded;
  }

  /** Returns the meshes to frame: all but endless planes and shadow catchers. */
  List<Placed> subjects() {
    return subjects;
  }

  /** Returns the signed distance from each endless plane. */
  List<Row> planes() {
    return planes;
  }

  /** Returns the hull of the subjects; with {@code spins}, of all that they sweep in a turn. */
  synchronized ConvexHull hull(boolean spins) {
    if (spins) {
      spinning = spinning != null ? spinning : new ConvexHull(subjects, blocks, true);
      return spinning;
    }
    still = still != null ? still : new ConvexHull(subjects, blocks, false);
    return still;
  }
}
