package dev.rasterizer.tool.access;

import dev.rasterizer.Loader;
import dev.rasterizer.Picture;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.RowSink;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Frame;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A door into the API's package, made as the JDK makes its {@code SharedSecrets}. It lets tools
 * load and render through the API, and still share threads and a record of files, or read a frame's
 * depth, without any of that being exported.
 */
public abstract class Internals {
  private static volatile @Nullable Internals installed;

  /** The API's package makes the one instance, when {@link Renderer} is first used. */
  protected Internals() {}

  public static void install(Internals internals) {
    installed = internals;
  }

  public static Internals get() {
    if (installed == null) {
      int unused = Renderer.pixelRevision();
    }
    return Objects.requireNonNull(installed);
  }

  /** Returns a loader that reads through a caller's sources, which get its warnings too. */
  public abstract Loader reading(Loader loader, Sources sources, Workers workers);

  /** Returns a new renderer that runs on a caller's workers. */
  public abstract Renderer rendererOn(Workers workers);

  /** Returns the frame that a renderer would draw. */
  public abstract Frame frame(Renderer renderer, Scene scene);

  /** Writes a scene's whole picture, and shows its rows to an observer as they go by. */
  public abstract void write(Renderer renderer, Scene scene, Path file, RowSink observer);

  public abstract SceneSpec spec(Scene scene);

  /** Returns the {@code verify} block of the scene's file, unchecked, if it has one. */
  public abstract @Nullable Json verifyBlock(Scene scene);

  public abstract Image image(Picture picture);
}
