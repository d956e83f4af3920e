package dev.rasterizer.io.scene;

import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Framing;
import org.jspecify.annotations.Nullable;

/**
 * Reads a camera's pose, which is written in one of three ways: an eye and a target, a position and
 * three angles, or a side from which to look.
 */
final class PoseReader {
  private final JsonObject camera;

  PoseReader(JsonObject camera) {
    this.camera = camera;
  }

  /** Returns the side that the keys ask for, taking what they leave out from {@code usual}. */
  Framing framing(Framing usual, boolean parallel) {
    Json view = camera.find("view");
    Framing named = view == null ? usual : view.choice(Side.values()).framing();
    return new Framing(
        camera.number("azimuth", named.azimuth()),
        camera.number("elevation", named.elevation(), -90, 90),
        parallel,
        false);
  }

  /** Returns the pose, which is {@link Pose#FRAMED} if no key places the camera. */
  Pose pose(Framing side) {
    String lookAt = firstOf("eye", "up");
    String turned = firstOf("position", "yaw", "pitch", "roll");
    String orbit = firstOf("view", "azimuth", "elevation", "distance");
    String target = firstOf("target");
    exclude(lookAt, orbit);
    exclude(lookAt, turned);
    exclude(turned, orbit);
    exclude(turned, target);
    if (lookAt != null) {
      return lookAt();
    } else if (turned != null) {
      return Pose.turned(
          camera.get("position").vec3(),
          camera.number("yaw", 0),
          camera.number("pitch", 0),
          camera.number("roll", 0));
    }
    return target == null && !camera.has("distance") ? Pose.FRAMED : orbit(side);
  }

  /** Fails if a key sets the direction, which {@code key} has already done. */
  void excludeDirections(String key) {
    exclude(key, firstOf("eye", "position", "view", "azimuth", "elevation"));
  }

  private Pose lookAt() {
    Json up = camera.find("up");
    if (up != null && up.vec3().length() == 0) {
      throw up.error("up has no length, so it gives no direction");
    }
    return new Pose(
        camera.get("eye").vec3(), camera.vec3("target", Vec3.ZERO), camera.vec3("up", Vec3.UP));
  }

  private Pose orbit(Framing side) {
    Json distance = camera.find("distance");
    if (distance == null) {
      camera.rejectUnknownKeys();
      throw camera
          .get("target")
          .error("a camera with a target needs an \"eye\", or a \"distance\" from the target");
    }
    return Pose.orbiting(
        camera.vec3("target", Vec3.ZERO), side.azimuth(), side.elevation(), distance.positive());
  }

  /** Asks for every key, so that each counts as known. */
  private @Nullable String firstOf(String... keys) {
    String first = null;
    for (String key : keys) {
      first = camera.has(key) && first == null ? key : first;
    }
    return first;
  }

  private void exclude(@Nullable String key, @Nullable String other) {
    if (key != null && other != null) {
      throw camera
          .get(other)
          .error(
              Json.quoted(other)
                  + " cannot go with "
                  + Json.quoted(key)
                  + ": a pose is eye, target and up; or position, yaw, pitch and roll;"
                  + " or a view, azimuth and elevation");
    }
  }
}
