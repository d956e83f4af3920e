package dev.rasterizer.format.scene;

import dev.rasterizer.format.model.ModelFiles;
import dev.rasterizer.format.options.ModelOptions;
import dev.rasterizer.io.Sources;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.Mesh;
import dev.rasterizer.scene.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A model that can be posed at any time. Objects that ask for the same time share one pose. */
final class PosedModel {
  private final DoubleFunction<Model> poser;
  private final double seconds;
  private double time;
  private Model pose;

  private PosedModel(DoubleFunction<Model> poser, ModelOptions options) {
    this.poser = poser;
    this.time = options.time();
    this.pose = poser.apply(time);
    this.seconds = length(pose.animations(), options.animation());
  }

  static PosedModel read(Path file, Sources sources, ModelOptions options, Workers workers) {
    return new PosedModel(ModelFiles.open(file, sources, options, workers), options);
  }

  static PosedModel still(Mesh mesh) {
    Model model = Model.of(mesh);
    return new PosedModel(time -> model, ModelOptions.DEFAULT);
  }

  /** Returns the length of the animation that is played. */
  double seconds() {
    return seconds;
  }

  synchronized Model at(double newTime) {
    if (newTime != time && seconds > 0) {
      pose = poser.apply(newTime);
      time = newTime;
    }
    return pose;
  }

  private static double length(List<Model.Animation> animations, @Nullable String chosen) {
    double longest = 0;
    for (int i = 0; i < animations.size(); i++) {
      Model.Animation animation = animations.get(i);
      if (chosen == null || chosen.equals(animation.name()) || chosen.equals(String.valueOf(i))) {
        longest = Math.max(longest, animation.seconds());
      }
    }
    return longest;
  }
}
