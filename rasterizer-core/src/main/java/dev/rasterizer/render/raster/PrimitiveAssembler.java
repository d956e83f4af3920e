package dev.rasterizer.render.raster;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.clip.Clipper;
import dev.rasterizer.render.geometry.Clusters;
import dev.rasterizer.render.geometry.Instance;

/**
 * Clips points, lines, triangles and endless planes, and draws them into a visibility buffer as
 * triangles.
 */
final class PrimitiveAssembler {
  private static final int SPARE = ScreenVertices.SPARE;

  private final VisibilityBuffer buffer;
  private final ScreenVertices vertices;
  private final Clipper clipper = new Clipper();

  PrimitiveAssembler(VisibilityBuffer buffer) {
    this.buffer = buffer;
    this.vertices = buffer.vertices;
  }

  /**
   * Draws a cluster whose vertices have been transformed. Points and lines are {@code width} pixels
   * wide, and their D is raised by {@code pull} once they are clipped.
   */
  void cluster(int[] corners, Instance instance, double width, double pull) {
    int cornerCount = instance.mesh.topology().corners();
    for (int i = 0; i < corners.length; i += 2) {
      int a = Clusters.corner(corners[i], 0);
      int b = Clusters.corner(corners[i], 1);
      int tag = instance.firstTag() - corners[i + 1];
      if (cornerCount == 3) {
        triangle(a, b, Clusters.corner(corners[i], 2), tag);
      } else {
        line(a, cornerCount == 2 ? b : a, width / 2, pull, tag);
      }
    }
  }

  private void triangle(int a, int b, int c, int tag) {
    int[] outcodes = vertices.outcodes;
    if ((outcodes[a] | outcodes[b] | outcodes[c]) == 0) {
      buffer.triangle(a, b, c, tag);
    } else if ((outcodes[a] & outcodes[b] & outcodes[c]) == 0) {
      int count = clipper.triangle(vertices.clip, a, b, c);
      for (int corner = 0; corner < count; corner++) {
        vertices.divide(SPARE + corner, clipper.corners(), corner);
      }
      fan(farthestCorner(count), count, tag);
    }
  }

  /**
   * Chooses the hub of a fan. Depth planes are measured from the hub, and would lose precision if
   * it were close to the eye.
   */
  private int farthestCorner(int count) {
    int farthest = 0;
    for (int corner = 1; corner < count; corner++) {
      if (vertices.nearness[SPARE + corner] < vertices.nearness[SPARE + farthest]) {
        farthest = corner;
      }
    }
    return farthest;
  }

  private void fan(int hub, int count, int tag) {
    for (int next = hub + 2; next < hub + count; next++) {
      buffer.triangle(SPARE + hub, SPARE + (next - 1) % count, SPARE + next % count, tag);
    }
  }

  /**
   * Draws a rectangle with square caps, so that joints close and a line of no length is a point.
   */
  private void line(int a, int b, double halfWidth, double pull, int tag) {
    if (!clipper.line(vertices.clip, a, b)) {
      return;
    }
    double[] ends = clipper.corners();
    double fromX = ends[0] / ends[3];
    double fromY = ends[1] / ends[3];
    double toX = ends[4] / ends[7];
    double toY = ends[5] / ends[7];
    double fromNearness = (ends[2] + pull) / ends[3];
    double toNearness = (ends[6] + pull) / ends[7];
    double length = Math.sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
    double alongX = length > 0 ? (toX - fromX) / length * halfWidth : halfWidth;
    double alongY = length > 0 ? (toY - fromY) / length * halfWidth : 0;
    vertices.set(SPARE, fromX - alongX + alongY, fromY - alongY - alongX, fromNearness);
    vertices.set(SPARE + 1, toX + alongX + alongY, toY + alongY - alongX, toNearness);
    vertices.set(SPARE + 2, toX + alongX - alongY, toY + alongY + alongX, toNearness);
    vertices.set(SPARE + 3, fromX - alongX - alongY, fromY - alongY + alongX, fromNearness);
    fan(0, 4, tag);
  }

  /**
   * Draws an endless plane by inverse perspective. Its nearness is linear on the screen, so it is a
   * rectangle over the whole guard band, which the near and far planes cut off at the horizon.
   */
  void endlessPlane(Instance instance, Viewport viewport) {
    Vec3 point = instance.corner(0, 0);
    Vec3 normal = instance.corner(0, 1).minus(point).cross(instance.corner(0, 2).minus(point));
    Mat4 worldFromClip = viewport.clipFromWorld.inverse();
    double[] plane = new double[4];
    for (int k = 0; k < 4; k++) {
      Vec3 column =
          new Vec3(worldFromClip.get(0, k), worldFromClip.get(1, k), worldFromClip.get(2, k));
      plane[k] = normal.dot(column.minus(point.times(worldFromClip.get(3, k))));
    }
    boolean front = (plane[2] > 0) != instance.mirrored;
    if (plane[2] == 0 || (buffer.culledSign != 0 && !front)) {
      return;
    }
    buffer.culledSign = 0;
    for (int corner = 0; corner < 4; corner++) {
      double x = (corner == 1 || corner == 2 ? 0.5 : -0.5) * Clipper.GUARD_PIXELS;
      double y = (corner >= 2 ? 0.5 : -0.5) * Clipper.GUARD_PIXELS;
      double[] clip = {x, y, -(plane[0] * x + plane[1] * y + plane[3]) / plane[2], 1};
      System.arraycopy(clip, 0, vertices.clip, 4 * corner, 4);
      vertices.outcodes[corner] = Clipper.outcode(clip, 0);
      vertices.divide(corner, clip, 0);
    }
    triangle(0, 1, 2, instance.firstTag());
    triangle(0, 2, 3, instance.firstTag());
  }
}
