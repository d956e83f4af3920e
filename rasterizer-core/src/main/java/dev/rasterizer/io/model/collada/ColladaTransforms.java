package dev.rasterizer.io.model.collada;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A node's transform elements: COLLADA 1.5, chapter 5, "Transform". */
final class ColladaTransforms {
  private static final double RADIANS_PER_DEGREE = Math.PI / 180;

  private ColladaTransforms() {}

  /** Returns the product of a node's transforms, of which the last listed is applied first. */
  static Mat4 parentFromNode(ColladaElement node, ColladaDocument document) {
    Mat4 product = Mat4.IDENTITY;
    for (ColladaElement child : node.children()) {
      Mat4 step = transform(child);
      if (step != null && isFinite(step)) {
        product = product.times(step);
      } else if (step != null) {
        document.warnOnce(
            "transform", child, "ignoring a <" + child.name() + "> whose result is not finite");
      }
    }
    return product;
  }

  /** Returns the affine part of a matrix that is written by rows. */
  static Mat4 matrix(double[] values, int at) {
    double[] rows = new double[16];
    System.arraycopy(values, at, rows, 0, 12);
    rows[15] = 1;
    return Mat4.ofRows(rows);
  }

  private static @Nullable Mat4 transform(ColladaElement element) {
    return switch (element.name()) {
      case "matrix" -> isBlank(element) ? null : matrix(element.numbers(16), 0);
      case "translate" -> isBlank(element) ? null : Mat4.translation(vector(element, 0));
      case "scale" -> isBlank(element) ? null : Mat4.scaling(vector(element, 0));
      case "rotate" ->
          isBlank(element) ? null : rotation(element.numbers(4)[3], vector(element, 0));
      case "lookat" -> lookAt(vector(element, 0), vector(element, 3), vector(element, 6));
      case "skew" -> skew(element.numbers(7)[0], vector(element, 1), vector(element, 4));
      default -> null;
    };
  }

  private static boolean isBlank(ColladaElement element) {
    return element.numbers().length == 0;
  }

  /** Rodrigues' formula. Right angles are exact, and a turn about no axis is no turn. */
  private static Mat4 rotation(double degrees, Vec3 about) {
    Vec3 axis = about.unit();
    if (axis.length() == 0) {
      return Mat4.IDENTITY;
    }
    Mat4 aboutZ = Mat4.rotation(new Vec3(0, 0, degrees));
    double cos = aboutZ.get(0, 0);
    double sin = aboutZ.get(1, 0);
    return linear(
        v -> v.times(cos).plus(axis.cross(v).times(sin)).plus(axis.times(axis.dot(v) * (1 - cos))));
  }

  /** Puts the node at the eye with its -Z towards the target. */
  private static Mat4 lookAt(Vec3 eye, Vec3 target, Vec3 up) {
    Vec3 back = eye.minus(target).unit();
    Vec3 right = up.cross(back).unit();
    Mat4 turn = right.length() == 0 ? Mat4.IDENTITY : columns(right, back.cross(right), back);
    return Mat4.translation(eye).times(turn);
  }

  /** RenderMan's skew: points slide along one axis, so far that the other turns by the angle. */
  private static Mat4 skew(double degrees, Vec3 turned, Vec3 slide) {
    Vec3 along = slide.unit();
    Vec3 across = turned.minus(along.times(turned.dot(along))).unit();
    double before = StrictMath.atan2(turned.dot(along), turned.dot(across));
    double shear = StrictMath.tan(before + degrees * RADIANS_PER_DEGREE) - StrictMath.tan(before);
    return linear(v -> v.plus(along.times(shear * v.dot(across))));
  }

  private static Mat4 linear(Function<Vec3, Vec3> map) {
    return columns(map.apply(new Vec3(1, 0, 0)), map.apply(Vec3.UP), map.apply(new Vec3(0, 0, 1)));
  }

  private static Mat4 columns(Vec3 x, Vec3 y, Vec3 z) {
    return Mat4.ofRows(
        x.x(), y.x(), z.x(), 0, x.y(), y.y(), z.y(), 0, x.z(), y.z(), z.z(), 0, 0, 0, 0, 1);
  }

  private static Vec3 vector(ColladaElement element, int at) {
    double[] values = element.numbers(at + 3);
    return new Vec3(values[at], values[at + 1], values[at + 2]);
  }

  private static boolean isFinite(Mat4 matrix) {
    for (double value : matrix.toRows()) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }
}
