package dev.rasterizer.render.shadow;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.render.geometry.InstanceBvh;
import java.util.Arrays;

/** A directional light's one map of a given size, fitted to the casters round texel (0, 0). */
final class OrthographicLayout implements ShadowLayout {
  private final Mat4 clipFromWorld;
  private final Mat4 clipFromOrigin;
  private final ShadowLookups.TexelSize texel;
  private final int reach;

  OrthographicLayout(Vec3 direction, int size, InstanceBvh casters, Vec3 origin) {
    Mat4 lightFromWorld = ShadowLayout.lightFromWorld(origin, direction);
    Bounds box = casters.bounds(lightFromWorld);
    Vec3 sides = box.max().minus(box.min());
    double least = Math.max(box.radius() / 16, Float.MIN_NORMAL);
    double texelX = Math.max(sides.x(), least) / size;
    double texelY = Math.max(sides.y(), least) / size;
    Mat4 clipFromLight =
        Mat4.translation(new Vec3(0, 0, 0.5))
            .times(Mat4.scaling(new Vec3(1 / texelX, 1 / texelY, -1 / (sides.z() + 32 * least))))
            .times(Mat4.translation(box.centre().times(-1)));
    this.clipFromWorld = clipFromLight.times(lightFromWorld);
    this.clipFromOrigin = clipFromWorld.times(Mat4.translation(origin));
    this.texel = new ShadowLookups.TexelSize((float) Math.max(texelX, texelY), 0, 0);
    this.reach = (size / 2 + 3) * ShadowLookups.SUBTEXELS;
  }

  @Override
  public void locate(int count, Receivers receivers, ShadowLookups out) {
    out.transform(count, receivers, texel, clipFromOrigin);
    toSubtexels(count, out.inLight[0], reach, out.x);
    toSubtexels(count, out.inLight[1], reach, out.y);
    System.arraycopy(out.inLight[2], 0, out.nearness, 0, count);
    Arrays.fill(out.layer, 0, count, 0);
  }

  /** Clamps positions outside the map to the empty texels round its edge. */
  private static void toSubtexels(int count, float[] texels, int reach, int[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.max(-reach, Math.min(reach, (int) (texels[i] * ShadowLookups.SUBTEXELS)));
    }
  }

  @Override
  public Mat4 clipFromWorld(int layer) {
    return clipFromWorld;
  }

  @Override
  public double[] terms() {
    return ShadowLayout.termsOf(clipFromWorld);
  }
}
