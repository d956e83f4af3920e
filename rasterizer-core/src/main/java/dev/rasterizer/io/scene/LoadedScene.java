package dev.rasterizer.io.scene;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.model.scene.SceneSpec;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A scene with every file it needs in memory. It can be posed again without reading anything. */
public final class LoadedScene {
  private final DoubleFunction<SceneSpec> sceneAt;
  private final SceneSpec scene;
  private final double seconds;
  private final @Nullable Json verify;

  LoadedScene(DoubleFunction<SceneSpec> sceneAt, double seconds, @Nullable Json verify) {
    this.sceneAt = sceneAt;
    this.scene = sceneAt.apply(0);
    this.seconds = seconds;
    this.verify = verify;
  }

  /** Returns the scene at the time for which it was loaded. */
  public SceneSpec scene() {
    return scene;
  }

  /** Returns the scene some seconds after the time for which it was loaded. */
  public synchronized SceneSpec after(double elapsed) {
    return elapsed == 0 ? scene : sceneAt.apply(elapsed);
  }

  /** Returns the seconds left until the last animation ends; 0 if nothing moves. */
  public double seconds() {
    return seconds;
  }

  /** Returns the scene's {@code verify} block, unchecked, if it has one. */
  public @Nullable Json verify() {
    return verify;
  }
}
