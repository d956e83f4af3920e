package dev.rasterizer.benchmarks;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Vec3;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Times, through the exported API alone, drawing a scene's objects again: under another camera, or
 * under another camera and other lights. It prints the median milliseconds.
 */
public final class NextViewBenchmark {
  private static final long WARM_UP_NANOSECONDS = 12_000_000_000L;
  private static final int FRAMES = 31;

  /** Small enough that every frame does about the same work. */
  private static final double STEP = 1e-5;

  private final Renderer renderer = Renderer.create();
  private final Scene scene;
  private final boolean movesLights;
  private int frame;

  private NextViewBenchmark(Scene scene, boolean movesLights) {
    this.scene = scene;
    this.movesLights = movesLights;
  }

  /** Takes a scene with a perspective camera, and "camera" or "lights". */
  public static void main(String[] args) {
    NextViewBenchmark benchmark =
        new NextViewBenchmark(Scene.load(Path.of(args[0])), args[1].equals("lights"));
    for (long begun = System.nanoTime(); System.nanoTime() - begun < WARM_UP_NANOSECONDS; ) {
      benchmark.timeNextFrame();
    }
    double[] times = new double[FRAMES];
    Arrays.setAll(times, unused -> benchmark.timeNextFrame());
    Arrays.sort(times);
    System.out.println(times[FRAMES / 2]);
  }

  private double timeNextFrame() {
    long start = System.nanoTime();
    Vec3 offset = new Vec3(STEP * ++frame, 0, 0);
    Camera.Perspective own = (Camera.Perspective) scene.camera();
    Pose pose = new Pose(own.pose().eye().plus(offset), own.pose().target(), own.pose().up());
    Scene.Builder next =
        scene.toBuilder().camera(new Camera.Perspective(pose, own.fovY(), own.range()));
    if (movesLights) {
      next.lights(scene.lights().stream().map(light -> moved(light, offset)).toList());
    }
    renderer.render(next.build());
    return (System.nanoTime() - start) / 1e6;
  }

  private static Light moved(Light light, Vec3 offset) {
    if (light instanceof Light.Spot spot) {
      return new Light.Spot(
          spot.position().plus(offset),
          spot.direction(),
          spot.innerAngle(),
          spot.outerAngle(),
          spot.color(),
          spot.intensity(),
          spot.shadow());
    }
    Light.Directional sun = (Light.Directional) light;
    return new Light.Directional(
        sun.direction().plus(offset), sun.color(), sun.intensity(), sun.shadow());
  }
}
