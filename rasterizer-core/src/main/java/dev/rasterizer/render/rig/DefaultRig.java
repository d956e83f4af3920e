package dev.rasterizer.render.rig;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.render.view.Projection;
import java.util.ArrayList;
import java.util.List;

/** The studio and one key light, both placed by the camera so that every view is well lit. */
public final class DefaultRig {
  /** With the studio, this brings a white matte surface that faces the key to about white. */
  private static final double KEY_INTENSITY = 1.7;

  /** Towards the key light, for a camera that looks down -Z: over its left shoulder. */
  private static final Vec3 TO_KEY = new Vec3(-0.55, 0.62, 0.56);

  private static final EnvironmentSpec STUDIO = new EnvironmentSpec(null, 1, 0, false);

  private DefaultRig() {}

  /** Returns the lighting with the rig's key light and environment added, if it asks for them. */
  public static Lighting resolve(Lighting lighting, Projection camera) {
    if (!lighting.defaultRig()) {
      return lighting;
    }
    List<Light> lights = new ArrayList<>(lighting.lights());
    if (lights.size() < Limits.LIGHTS) {
      lights.add(key(camera));
    }
    EnvironmentSpec own = lighting.environment();
    EnvironmentSpec environment = facing(own == null ? STUDIO : own, camera);
    return new Lighting(false, lights, lighting.ambient(), environment, lighting.occlusion());
  }

  /**
   * Turns the studio with the camera, so that the key light stays in its key soft box. A panorama
   * is not turned.
   */
  private static EnvironmentSpec facing(EnvironmentSpec environment, Projection camera) {
    if (environment.map() != null) {
      return environment;
    }
    double rotation = environment.rotation() + heading(camera);
    return new EnvironmentSpec(null, environment.intensity(), rotation, environment.background());
  }

  private static Light key(Projection camera) {
    Vec3 right = camera.forward().cross(camera.up());
    Vec3 toKey =
        right
            .times(TO_KEY.x())
            .plus(camera.up().times(TO_KEY.y()))
            .minus(camera.forward().times(TO_KEY.z()));
    return new Light.Directional(toKey.unit().times(-1), Color.WHITE, KEY_INTENSITY, Shadow.AUTO);
  }

  /** Returns the degrees about +Y that turn -Z to where the camera is headed. */
  private static double heading(Projection camera) {
    Vec3 ahead = camera.forward();
    if (Math.abs(ahead.y()) > 0.9999) {
      // For a camera that looks straight up or down, the heading comes from its up vector.
      ahead = camera.up().times(-ahead.y());
    }
    return StrictMath.toDegrees(StrictMath.atan2(-ahead.x(), -ahead.z()));
  }
}
