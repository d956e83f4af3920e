package dev.rasterizer.io.model.gltf;

import dev.rasterizer.math.Mat4;
import java.util.IdentityHashMap;

/** The state of every node at one time. */
final class NodePoses {
  private final Mat4[] modelFromNodes;
  private final Motion motion;
  private final double seconds;
  private final IdentityHashMap<Skin, double[]> palettes = new IdentityHashMap<>();

  NodePoses(Mat4[] modelFromNodes, Motion motion, double seconds) {
    this.modelFromNodes = modelFromNodes;
    this.motion = motion;
    this.seconds = seconds;
  }

  Mat4 modelFromNode(int node) {
    return modelFromNodes[node];
  }

  double[] weights(int node, double[] atRest) {
    Track track = motion.track(node, Property.WEIGHTS);
    return track == null ? atRest : track.at(seconds);
  }

  synchronized double[] palette(Skin skin) {
    return palettes.computeIfAbsent(skin, key -> key.palette(modelFromNodes));
  }
}
