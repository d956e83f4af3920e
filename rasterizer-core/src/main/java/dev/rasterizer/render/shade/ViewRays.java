package dev.rasterizer.render.shade;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.raster.Viewport;
import java.util.Arrays;

/** Each fragment's position, and its direction to the eye. */
final class ViewRays {
  private static final int CAPACITY = Lanes.CAPACITY;

  /**
   * Positions relative to the frame's origin. That is near the eye, so float rounding stays well
   * below a pixel.
   */
  final float[][] position = new float[3][CAPACITY];

  final float[][] toEye = new float[3][CAPACITY];

  /** The world size of the fragment's pixel. */
  final float[] footprint = new float[CAPACITY];

  private final float[] length = new float[CAPACITY];

  /**
   * For each axis, a linear function of the screen position. It gives the direction to the eye in
   * perspective, and the ray's start in a parallel view.
   */
  private final float[][] planes = new float[3][];

  /**
   * What all rays share: the eye's position in perspective, and the direction to it in a parallel
   * view.
   */
  private float[] constant = {};

  private boolean parallel;
  private float pixelSize;

  /** Selects a view, in which fragments' positions are measured from (left, top). */
  void aim(Viewport viewport, int left, int top, Vec3 origin) {
    parallel = viewport.parallel;
    pixelSize = (float) viewport.pixelSize;
    Vec3 start = viewport.point(left, top, 0).minus(origin);
    Vec3 back = viewport.direction(left, top).times(-1);
    float[] perX = floats(viewport.worldFromRay.direction(new Vec3(parallel ? 1 : -1, 0, 0)));
    float[] perY = floats(viewport.worldFromRay.direction(new Vec3(0, parallel ? 1 : -1, 0)));
    float[] corner = floats(parallel ? start : back);
    constant = floats(parallel ? back : start);
    for (int axis = 0; axis < 3; axis++) {
      planes[axis] = new float[] {perX[axis], perY[axis], corner[axis]};
    }
  }

  private static float[] floats(Vec3 v) {
    return new float[] {(float) v.x(), (float) v.y(), (float) v.z()};
  }

  void trace(FragmentBatch fragments) {
    int count = fragments.count;
    for (int axis = 0; axis < 3; axis++) {
      if (parallel) {
        plane(count, fragments.xy, planes[axis], position[axis]);
        Lanes.addScaled(count, fragments.range, -constant[axis], position[axis]);
        Arrays.fill(toEye[axis], 0, count, constant[axis]);
      } else {
        plane(count, fragments.xy, planes[axis], toEye[axis]);
        leaveEye(count, constant[axis], toEye[axis], fragments.range, position[axis]);
      }
    }
    Lanes.normalize(count, toEye, length);
    Lanes.scaleAndAdd(
        count, fragments.range, parallel ? 0 : pixelSize, parallel ? pixelSize : 0, footprint);
  }

  private static void plane(int count, float[][] xy, float[] plane, float[] out) {
    float[] x = xy[0];
    float[] y = xy[1];
    float a = plane[0];
    float b = plane[1];
    float c = plane[2];
    for (int i = 0; i < count; i++) {
      out[i] = a * x[i] + b * y[i] + c;
    }
  }

  private static void leaveEye(int count, float eye, float[] toEye, float[] range, float[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = eye - toEye[i] * range[i];
    }
  }
}
