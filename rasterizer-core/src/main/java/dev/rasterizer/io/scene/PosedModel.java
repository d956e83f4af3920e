package dev.rasterizer.io.scene;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.Poses;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import java.nio.file.Path;

/** A model that can be posed at any time. Objects that ask for the same time share one pose. */
final class PosedModel {
  private final Poses poses;
  private double time;
  private ModelSpec pose;

  private PosedModel(Poses poses, double time) {
    this.poses = poses;
    this.time = time;
    this.pose = poses.at().apply(time);
  }

  static PosedModel read(Path file, Sources sources, ModelOptions options, Workers workers) {
    return new PosedModel(ModelFiles.open(file, sources, options, workers), options.time());
  }

  static PosedModel still(Mesh mesh) {
    return of(Poses.still(ModelSpec.of(mesh)));
  }

  static PosedModel of(Poses poses) {
    return new PosedModel(poses, 0);
  }

  /** Returns the length of the animation that is played. */
  double seconds() {
    return poses.seconds();
  }

  /** Returns the latest pose, for a question that any pose answers. */
  synchronized ModelSpec latest() {
    return pose;
  }

  synchronized ModelSpec at(double newTime) {
    if (newTime != time && seconds() > 0) {
      pose = poses.at().apply(newTime);
      time = newTime;
    }
    return pose;
  }
}
