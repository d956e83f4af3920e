package dev.rasterizer.io.model.gltf;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A loaded glTF scene. Its poses share images, materials and every mesh that is neither skinned nor
 * morphed. Threads may share it.
 */
public final class GltfAsset {
  private final NodeTree tree;
  private final Motion motion;
  private final List<MeshPlacement> placements;
  private final CamerasAndLights fixtures;
  private final Choices choices;
  private final Workers workers;

  /** What else could have been asked of the file. */
  record Choices(List<ModelSpec.Animation> animations, List<String> variants) {}

  GltfAsset(
      NodeTree tree,
      Motion motion,
      List<MeshPlacement> placements,
      CamerasAndLights fixtures,
      Choices choices,
      Workers workers) {
    this.tree = tree;
    this.motion = motion;
    this.placements = placements;
    this.fixtures = fixtures;
    this.choices = choices;
    this.workers = workers;
  }

  /** Returns the time of the last key frame that is played, or 0 if none is. */
  public double seconds() {
    return motion.seconds();
  }

  /** Returns the model at a time; before the first key frame and after the last it stands still. */
  public ModelSpec pose(double seconds) {
    Mat4[] modelFromNodes = tree.modelFromNodes(motion, seconds);
    NodePoses poses = new NodePoses(modelFromNodes, motion, seconds);
    List<List<Part>> placed = new ArrayList<>(Collections.nCopies(placements.size(), List.of()));
    workers.forEach(placed.size(), (worker, i) -> placed.set(i, placements.get(i).parts(poses)));
    List<Part> parts = new ArrayList<>();
    for (List<Part> some : placed) {
      parts.addAll(some);
    }
    return new ModelSpec(
        parts,
        fixtures.cameras(modelFromNodes),
        fixtures.lights(modelFromNodes),
        choices.animations(),
        choices.variants(),
        Mat4.IDENTITY);
  }
}
