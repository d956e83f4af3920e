package dev.rasterizer.cli;

import dev.rasterizer.Animation;
import dev.rasterizer.Environment;
import dev.rasterizer.Loader;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.SceneObject;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.tool.access.Internals;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Mixin;

/** Loads a scene or a model, with every option that changes what it shows. */
final class SceneOptions {
  @Mixin private ImageOptions image = new ImageOptions();
  @Mixin private ViewOptions view = new ViewOptions();
  @Mixin private PoseOptions pose = new PoseOptions();
  @Mixin private FinishOptions finish = new FinishOptions();
  @Mixin private LightOptions light = new LightOptions();
  @Mixin private OverlayOptions overlay = new OverlayOptions();
  @Mixin private RunOptions run = new RunOptions();

  /** Fails if the options make no sense, whatever the input. */
  void check() {
    image.check();
    view.check();
    finish.check();
    light.check();
    overlay.check();
  }

  RunOptions run() {
    return run;
  }

  ViewOptions view() {
    return view;
  }

  Workers workers() {
    return run.workers();
  }

  /** Returns a new renderer on the threads that were asked for. */
  Renderer renderer() {
    return Renderer.create().withThreads(workers().count());
  }

  /** Loads one input, printing its warnings. */
  Scene load(Path file) {
    view.checkOneSide();
    return open(file, run.sources(), workers()).at(0);
  }

  /** Loads one input so that it can also be shown at later times. */
  Animation open(Path file, Sources sources, Workers workers) {
    check();
    Loader chosen = finish.apply(pose.apply(Loader.create())).withModelLights(light.modelLights());
    Loader loader = Internals.get().reading(chosen, sources, workers);
    Optional<Environment> environment = light.environment(loader, sources);
    Animation loaded = loader.animation(file);
    // The floor stays where it is while an animation plays.
    UnaryOperator<List<SceneObject>> overlaid = overlay.over(loaded.at(0).objects());
    return loaded.map(
        scene -> {
          Scene.Builder builder = scene.toBuilder().objects(overlaid.apply(scene.objects()));
          view.apply(builder, scene, file);
          light.apply(builder, scene, environment);
          return view.reframe(image.apply(builder).build());
        });
  }
}
