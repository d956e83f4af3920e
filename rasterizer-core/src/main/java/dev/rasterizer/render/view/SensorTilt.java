package dev.rasterizer.render.view;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;

/** OpenCV's model of a sensor that is tilted against its lens, as in a Scheimpflug camera. */
final class SensorTilt {
  private SensorTilt() {}

  /**
   * Returns the homography from the plane at depth 1 to the sensor. It takes (x, y, 1) to a
   * multiple of (x', y', 1).
   *
   * @param tauX the tilt about x, in radians
   * @param tauY the tilt about y that follows it
   */
  static Mat4 sensorFromPlane(double tauX, double tauY) {
    Mat4 turn = Mat4.rotation(new Vec3(-tauX, -tauY, 0).times(180 / Math.PI));
    double cosine = turn.get(2, 2);
    Mat4 alongAxis =
        Mat4.ofRows(
            cosine, 0, -turn.get(0, 2), 0, 0, cosine, -turn.get(1, 2), 0, 0, 0, 1, 0, 0, 0, 0, 1);
    return alongAxis.times(turn);
  }
}
