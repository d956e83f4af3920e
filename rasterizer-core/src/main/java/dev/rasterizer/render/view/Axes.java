package dev.rasterizer.render.view;

import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Vec3;

/** A camera's position and its three unit directions, in the world. */
record Axes(Vec3 eye, Vec3 right, Vec3 up, Vec3 forward) {
  static Axes of(Pose pose) {
    return of(pose.eye(), pose.target().minus(pose.eye()), pose.up());
  }

  static Axes of(Vec3 eye, Vec3 view, Vec3 roughlyUp) {
    Vec3 forward = view.unit();
    Vec3 right = forward.cross(roughlyUp.unit()).unit();
    return new Axes(eye, right, right.cross(forward), forward);
  }

  /** Returns the point with these coordinates to the right of, above and ahead of the eye. */
  Vec3 world(double across, double above, double ahead) {
    return eye.plus(right.times(across)).plus(up.times(above)).plus(forward.times(ahead));
  }

  /** Returns how far a point is to the right of (x), above (y) and ahead of (z) the eye. */
  Vec3 local(Vec3 world) {
    Vec3 offset = world.minus(eye);
    return new Vec3(offset.dot(right), offset.dot(up), offset.dot(forward));
  }

  Axes at(Vec3 newEye) {
    return new Axes(newEye, right, up, forward);
  }

  /** Points a segment along a direction given in these axes, keeping its length. */
  void aim(double across, double above, double ahead, RaySegment out) {
    out.x = across * right.x() + above * up.x() + ahead * forward.x();
    out.y = across * right.y() + above * up.y() + ahead * forward.y();
    out.z = across * right.z() + above * up.z() + ahead * forward.z();
  }
}
