package dev.rasterizer.render.shadow;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.geometry.InstanceBvh;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.raster.CubeFaces;
import java.util.Arrays;

/**
 * The map of a light at a point: one face along a spot light's axis, or six of a cube. Faces are
 * unbounded planes, so a filter that reaches past a cube's edge still reads true depths and leaves
 * no seam. With no size given, each face has a layer for each power-of-two focal length.
 */
final class PerspectiveLayout implements ShadowLayout {
  private static final int LEVEL_BITS = 5;
  private static final int COARSEST = 4;

  /**
   * The exponent of the longest focal length. At that length floats still place a fragment to a few
   * hundredths of a texel.
   */
  private static final int FINEST = 18;

  private final Mat4 lightFromWorld;
  private final Mat4 lightFromOrigin;
  private final boolean cube;
  private final float fixedFocal;
  private final float texelsPerPixel;
  private final float near;
  private final ShadowLookups.TexelSize texel;

  /** Makes a layout with a focal length in texels, or 0 to follow the picture's pixels. */
  PerspectiveLayout(
      Mat4 lightFromWorld, boolean cube, double focal, InstanceBvh casters, Viewer viewer) {
    this.lightFromWorld = lightFromWorld;
    this.lightFromOrigin = lightFromWorld.times(Mat4.translation(viewer.origin()));
    this.cube = cube;
    this.fixedFocal = (float) focal;
    this.texelsPerPixel = (float) viewer.texelsPerPixel();
    double[] root = casters.bvh.boxes;
    double farthest =
        lightFromWorld.point(new Vec3(root[0], root[1], root[2])).length()
            + root[3]
            + root[4]
            + root[5];
    this.near = (float) (farthest * 0x1p-28);
    this.texel =
        focal > 0
            ? new ShadowLookups.TexelSize(0, 0, 1 / fixedFocal)
            : new ShadowLookups.TexelSize(0, 1 / texelsPerPixel, ShadowLookups.powerOfTwo(-FINEST));
  }

  /** Returns the layer of a face, 0 to 5, of a map of fixed size; a spot light has only face 0. */
  static int layerOf(int face) {
    return face << LEVEL_BITS;
  }

  @Override
  public void locate(int count, Receivers receivers, ShadowLookups out) {
    out.transform(count, receivers, texel, lightFromOrigin);
    if (cube) {
      for (int i = 0; i < count; i++) {
        turnToFace(out, i);
      }
    } else {
      Arrays.fill(out.layer, 0, count, 0);
    }
    float[] depths = out.inLight[2];
    // The nearness array holds each fragment's focal length until the last step.
    if (fixedFocal > 0) {
      Arrays.fill(out.nearness, 0, count, fixedFocal);
    } else {
      chooseLevels(count, receivers.footprint, out);
    }
    project(count, out.inLight[0], depths, out.nearness, out.x);
    project(count, out.inLight[1], depths, out.nearness, out.y);
    Lanes.divide(count, near, depths, out.nearness);
  }

  /** Rotates a position's axes until its largest coordinate is Z, and makes that positive. */
  private static void turnToFace(ShadowLookups out, int i) {
    float x = out.inLight[0][i];
    float y = out.inLight[1][i];
    float z = out.inLight[2][i];
    int turns = CubeFaces.turns(x, y, z);
    float depth = turns == 0 ? z : turns == 1 ? x : y;
    out.inLight[0][i] = turns == 0 ? x : turns == 1 ? y : z;
    out.inLight[1][i] = turns == 0 ? y : turns == 1 ? z : x;
    out.inLight[2][i] = Math.abs(depth);
    out.layer[i] = layerOf(CubeFaces.face(turns, depth));
  }

  private void chooseLevels(int count, float[] footprint, ShadowLookups out) {
    float[] depths = out.inLight[2];
    for (int i = 0; i < count; i++) {
      int level =
          Math.max(
              COARSEST,
              Math.min(
                  FINEST, ShadowLookups.exponent(depths[i] * texelsPerPixel / footprint[i]) + 1));
      out.layer[i] += level;
      out.nearness[i] = ShadowLookups.powerOfTwo(level);
    }
  }

  private static void project(int count, float[] across, float[] depths, float[] focal, int[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = (int) (across[i] / depths[i] * focal[i] * ShadowLookups.SUBTEXELS);
    }
  }

  @Override
  public Mat4 clipFromWorld(int layer) {
    int face = layer >> LEVEL_BITS;
    double focal = fixedFocal > 0 ? fixedFocal : ShadowLookups.powerOfTwo(layer - layerOf(face));
    return CubeFaces.clipFromCentre(face, focal, near).times(lightFromWorld);
  }

  @Override
  public double[] terms() {
    return ShadowLayout.termsOf(lightFromWorld, fixedFocal, near);
  }
}
