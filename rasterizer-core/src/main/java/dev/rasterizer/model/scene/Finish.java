package dev.rasterizer.model.scene;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.math.Color;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks for where a model's file is silent. A null leaves the model as it is.
 *
 * @param color for surfaces that have no material
 * @param smoothDegrees the widest angle across which triangles with no normals are shaded smoothly
 * @param pointSize the width of points, in pixels
 * @param shadePoints whether points with no normals are lit by ones estimated from their neighbours
 */
public record Finish(
    @Nullable Color color,
    @Nullable Double smoothDegrees,
    @Nullable Double pointSize,
    boolean shadePoints) {
  public static final Finish NONE = new Finish(null, null, null, false);

  public Finish {
    if (smoothDegrees != null && !(smoothDegrees >= 0 && smoothDegrees <= 180)) {
      throw new IllegalArgumentException(
          "the smoothing angle must be from 0 to 180 degrees, not " + smoothDegrees);
    }
    if (pointSize != null && !(pointSize > 0 && pointSize <= Limits.PIXEL_WIDTH)) {
      throw new IllegalArgumentException(
          "the point size must be above 0 and at most "
              + Limits.PIXEL_WIDTH
              + ", not "
              + pointSize);
    }
  }

  public boolean isNone() {
    return color == null && smoothDegrees == null && pointSize == null && !shadePoints;
  }

  public Finish withColor(Color other) {
    return new Finish(other, smoothDegrees, pointSize, shadePoints);
  }

  public Finish withSmoothDegrees(double other) {
    return new Finish(color, other, pointSize, shadePoints);
  }

  public Finish withPointSize(double other) {
    return new Finish(color, smoothDegrees, other, shadePoints);
  }

  public Finish withShadePoints(boolean other) {
    return new Finish(color, smoothDegrees, pointSize, other);
  }
}
