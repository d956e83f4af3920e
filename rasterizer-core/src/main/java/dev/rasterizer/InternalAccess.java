package dev.rasterizer;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.RowSink;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.tool.access.Internals;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** This package's side of {@link Internals}. */
final class InternalAccess extends Internals {
  static void open() {
    install(new InternalAccess());
  }

  @Override
  public Loader reading(Loader loader, Sources sources, Workers workers) {
    return loader.reading(sources, workers);
  }

  @Override
  public Renderer rendererOn(Workers workers) {
    return Renderer.on(workers);
  }

  @Override
  public Frame frame(Renderer renderer, Scene scene) {
    return renderer.frame(scene);
  }

  @Override
  public void write(Renderer renderer, Scene scene, Path file, RowSink observer) {
    renderer.write(scene, new Region(0, 0, scene.width(), scene.height()), file, observer);
  }

  @Override
  public SceneSpec spec(Scene scene) {
    return scene.spec();
  }

  @Override
  public @Nullable Json verifyBlock(Scene scene) {
    return scene.verify();
  }

  @Override
  public Image image(Picture picture) {
    return picture.image();
  }
}
