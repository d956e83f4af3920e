package dev.rasterizer.model.scene;

import dev.rasterizer.camera.Camera;
import org.jspecify.annotations.Nullable;

/**
 * How a scene is looked at.
 *
 * @param camera null to frame the objects as {@code framing} says
 * @param stereo null for one eye
 */
public record Shot(@Nullable Camera camera, Framing framing, @Nullable Stereo stereo) {
  public static final Shot FRAMED = new Shot(null, Framing.DEFAULT, null);

  public static Shot of(Camera camera) {
    return new Shot(camera, Framing.DEFAULT, null);
  }

  /** Returns this shot as a stereo pair, with its own eyes if it is one already. */
  public Shot withLayout(Stereo.Layout layout) {
    Stereo own = stereo == null ? new Stereo(layout, 0, 0) : stereo;
    return new Shot(camera, framing, new Stereo(layout, own.separation(), own.convergence()));
  }

  /** Returns whether a camera keeps lines straight, as stereo needs. */
  public static boolean isLinear(Camera camera) {
    if (camera instanceof Camera.Calibrated calibrated) {
      for (double term : calibrated.distortion()) {
        if (term != 0) {
          return false;
        }
      }
    }
    return !(camera instanceof Camera.Fisheye
        || camera instanceof Camera.Equirectangular
        || camera instanceof Camera.Cylindrical
        || camera instanceof Camera.MultiPerspective);
  }
}
