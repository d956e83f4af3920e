package dev.rasterizer.cli;

import dev.rasterizer.format.scene.LoadedScene;
import dev.rasterizer.format.scene.SceneFiles;
import dev.rasterizer.io.Sources;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.Lighting;
import dev.rasterizer.scene.ObjectSpec;
import dev.rasterizer.scene.SceneSpec;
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

  /** Loads one input, printing its warnings. */
  SceneSpec load(Path file) {
    return open(file, run.sources()).scene();
  }

  /** Loads one input so that it can also be shown at later times. */
  LoadedScene open(Path file, Sources sources) {
    check();
    UnaryOperator<Lighting> relight = light.load(sources);
    LoadedScene loaded =
        SceneFiles.load(
            file, sources, pose.inputOptions(finish.finish(), light.modelLights()), workers());
    // The floor stays where it is while an animation plays.
    Optional<ObjectSpec> floor = overlay.floorUnder(loaded.scene().objects());
    return loaded.map(
        scene -> {
          List<ObjectSpec> objects = overlay.withEdges(scene.objects());
          floor.ifPresent(objects::add);
          return view.apply(scene, file)
              .withImage(image.apply(scene.image()))
              .withLighting(relight.apply(scene.lighting()))
              .withObjects(objects);
        });
  }
}
