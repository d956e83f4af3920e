package dev.rasterizer.camera;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/**
 * Where a camera is and which way it looks.
 *
 * @param eye the camera's position
 * @param target a point that it looks straight at
 * @param up a direction that appears upright; it need not be at right angles to the view
 */
public record Pose(Vec3 eye, Vec3 target, Vec3 up) {
  /**
   * Leaves the pose to the renderer, which places the camera so that the objects fill the picture.
   * Its three vectors are zero.
   */
  public static final Pose FRAMED = new Pose(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);

  /**
   * Checks that the pose fixes a direction and a roll.
   *
   * @throws IllegalArgumentException if the eye is on the target or up is along the view
   */
  public Pose {
    if (eye.length() + target.length() + up.length() != 0) {
      Checks.finite("eye", eye);
      Checks.finite("target", target);
      Checks.direction("up", up);
      Vec3 view = target.minus(eye);
      Checks.require(
          view.length() > 0, "eye and target are the same point, so the camera looks nowhere");
      Checks.require(
          !Checks.inLine(view, up),
          "up is parallel to the view direction from eye to target; give an up across it,"
              + " such as [0, 0, -1] to look straight down");
    }
  }

  /** Returns the pose with +Y up. */
  public static Pose lookingAt(Vec3 eye, Vec3 target) {
    return new Pose(eye, target, Vec3.UP);
  }

  /**
   * Returns the pose of a camera that starts by looking along -Z and is then turned. Its target is
   * one unit ahead.
   *
   * @param position the eye
   * @param yaw degrees to the left, about the world's +Y
   * @param pitch degrees upwards
   * @param roll degrees anticlockwise as seen from behind the camera
   */
  public static Pose turned(Vec3 position, double yaw, double pitch, double roll) {
    Checks.finite("position", position);
    Checks.finite("yaw, pitch and roll", new Vec3(yaw, pitch, roll));
    Mat4 worldFromCamera =
        Mat4.rotation(new Vec3(pitch, yaw, 0)).times(Mat4.rotation(new Vec3(0, 0, roll)));
    Vec3 back = worldFromCamera.direction(new Vec3(0, 0, 1));
    return new Pose(position, position.minus(back), worldFromCamera.direction(Vec3.UP));
  }

  /**
   * Returns the pose that looks at a target from one side.
   *
   * @param target the point looked at
   * @param azimuth degrees about +Y; 0 looks from +Z and 90 from +X
   * @param elevation degrees above the horizon; 90 looks straight down
   * @param distance from the eye to the target
   */
  public static Pose orbiting(Vec3 target, double azimuth, double elevation, double distance) {
    Checks.finite("azimuth, elevation and distance", new Vec3(azimuth, elevation, distance));
    Checks.require(distance > 0, "distance must be more than 0");
    Mat4 worldFromCamera = Mat4.rotation(new Vec3(-elevation, azimuth, 0));
    Vec3 back = worldFromCamera.direction(new Vec3(0, 0, distance));
    return new Pose(target.plus(back), target, worldFromCamera.direction(Vec3.UP));
  }

  /** Returns whether this is {@link #FRAMED}. */
  public boolean isFramed() {
    return up.length() == 0;
  }
}
