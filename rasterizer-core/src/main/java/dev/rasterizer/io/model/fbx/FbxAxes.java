package dev.rasterizer.io.model.fbx;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/**
 * A file's axes and unit, from GlobalSettings.
 *
 * @param uprighting the turn that takes the file's up to +Y and its front to +Z
 * @param modelFromWorld that turn, the scale to metres, and a mirror if the axes are left-handed
 */
record FbxAxes(Mat4 uprighting, Mat4 modelFromWorld) {
  static FbxAxes of(FbxProperties settings) {
    Vec3 up = axis(settings, "UpAxis", 1);
    Vec3 front = axis(settings, "FrontAxis", 2);
    if (up.dot(front) != 0) {
      front = up.z() == 0 ? new Vec3(0, 0, 1) : new Vec3(0, -up.z(), 0);
    }
    Vec3 right = up.cross(front).plus(Vec3.ZERO); // Adding zero clears the sign of -0.
    Mat4 uprighting =
        Mat4.ofRows(
            right.x(), right.y(), right.z(), 0, up.x(), up.y(), up.z(), 0, front.x(), front.y(),
            front.z(), 0, 0, 0, 0, 1);
    double centimetres = settings.number("UnitScaleFactor", 1);
    double metres = (centimetres > 0 ? centimetres : 1) / 100;
    boolean mirrored =
        settings.hasNumber("CoordAxis") && axis(settings, "CoordAxis", 0).dot(right) < 0;
    Mat4 scaling = Mat4.scaling(new Vec3(mirrored ? -metres : metres, metres, metres));
    return new FbxAxes(uprighting, scaling.times(uprighting));
  }

  private static Vec3 axis(FbxProperties settings, String name, int usual) {
    int stated = settings.integer(name, usual);
    int axis = stated >= 0 && stated <= 2 ? stated : usual;
    int sign = settings.number(name + "Sign", 1) < 0 ? -1 : 1;
    return new Vec3(axis == 0 ? sign : 0, axis == 1 ? sign : 0, axis == 2 ? sign : 0);
  }
}
