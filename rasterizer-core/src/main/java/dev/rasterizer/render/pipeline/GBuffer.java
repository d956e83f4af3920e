package dev.rasterizer.render.pipeline;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import java.util.Arrays;

/**
 * A G-buffer: the depth, object, triangle and normal at the centre of each pixel of a region, row
 * after row. See {@link SurfaceHit}.
 */
public final class GBuffer {
  private final PixelRect region;
  private final float[] depth;
  private final int[] ids;
  private final int[] triangles;
  private final float[] normals;

  GBuffer(PixelRect region) {
    int pixels = region.pixelsToHold(3);
    this.region = region;
    this.depth = new float[pixels];
    this.ids = new int[pixels];
    this.triangles = new int[pixels];
    this.normals = new float[3 * pixels];
    Arrays.fill(triangles, -1);
  }

  void put(int x, int y, SurfaceHit hit) {
    int at = (y - region.y()) * region.width() + x - region.x();
    depth[at] = (float) hit.depth();
    ids[at] = hit.id();
    triangles[at] = hit.triangle();
    put(hit.normal(), normals, at);
  }

  static void put(Vec3 vector, float[] out, int pixel) {
    out[3 * pixel] = (float) vector.x();
    out[3 * pixel + 1] = (float) vector.y();
    out[3 * pixel + 2] = (float) vector.z();
  }

  public PixelRect region() {
    return region;
  }

  /** Returns the depths, which are 0 where nothing is. */
  public float[] depth() {
    return depth;
  }

  /** Returns the objects' ids, which are 0 where nothing is. */
  public int[] ids() {
    return ids;
  }

  /** Returns the triangles' numbers, which are -1 where nothing is. */
  public int[] triangles() {
    return triangles;
  }

  /** Returns three numbers a pixel, which are 0 where nothing is. */
  public float[] normals() {
    return normals;
  }
}
