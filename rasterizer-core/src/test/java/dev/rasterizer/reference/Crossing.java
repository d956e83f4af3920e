package dev.rasterizer.reference;

import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Where a ray meets a triangle's plane, and what the surface is like there.
 *
 * @param weight1 the share of the second corner
 * @param weight2 the share of the third
 */
record Crossing(Triangle triangle, Ray ray, double depth, double weight1, double weight2) {
  /** Nearest first; at equal depth the earlier object, then the earlier triangle. */
  static final Comparator<Crossing> FRONT_TO_BACK =
      Comparator.comparingDouble(Crossing::depth)
          .thenComparingInt(Crossing::id)
          .thenComparingInt(crossing -> crossing.triangle.number());

  int id() {
    return triangle.owner.id();
  }

  MaterialSpec material() {
    return triangle.material;
  }

  Vec3 point() {
    return ray.at(depth);
  }

  /** Returns whether the point lies on the triangle and within the ray's ends. */
  boolean isHit() {
    boolean inside = weight1 >= 0 && weight2 >= 0 && weight1 + weight2 <= 1;
    return depth >= ray.from()
        && depth <= ray.to()
        && Double.isFinite(depth)
        && (inside || triangle.isEndless());
  }

  boolean isFront() {
    return triangle.front.dot(ray.direction()) < 0;
  }

  boolean isMaskedOut() {
    return material().alphaMode() == AlphaMode.MASK && baseColor()[3] < material().alphaCutoff();
  }

  /** Returns the unit shading normal, turned round on a back face. */
  Vec3 normal() {
    Vec3 normal = triangle.front;
    if (triangle.mesh().has(Attribute.NORMAL)) {
      double[] local = interpolated(Attribute.NORMAL);
      Vec3 n = new Vec3(local[0], local[1], local[2]);
      Mat4 inverse = triangle.owner.meshFromWorld();
      normal =
          new Vec3(column(inverse, 0).dot(n), column(inverse, 1).dot(n), column(inverse, 2).dot(n));
    }
    return normal.unit().times(isFront() ? 1 : -1);
  }

  /** Returns linear red, green, blue and alpha. */
  double[] baseColor() {
    Color factor = material().baseColor();
    double[] color = {factor.red(), factor.green(), factor.blue(), factor.alpha()};
    if (triangle.mesh().has(Attribute.COLOR)) {
      multiply(color, interpolated(Attribute.COLOR));
    }
    TextureSpec texture = material().texture(Slot.BASE_COLOR);
    if (texture != null) {
      double[] uv = interpolated(texture.uvSet());
      multiply(color, Texels.sample(texture, uv[0], uv[1]));
    }
    return color;
  }

  double[] interpolated(Attribute attribute) {
    float[] values = triangle.mesh().values(attribute);
    double[] weights = {1 - weight1 - weight2, weight1, weight2};
    double[] sum = new double[attribute.width()];
    for (int corner = 0; corner < 3; corner++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weights[corner] * values[sum.length * triangle.vertex(corner) + i];
      }
    }
    return sum;
  }

  private static Vec3 column(Mat4 m, int column) {
    return new Vec3(m.get(0, column), m.get(1, column), m.get(2, column));
  }

  private static void multiply(double[] color, double[] factor) {
    Arrays.setAll(color, i -> color[i] * factor[i]);
  }
}
