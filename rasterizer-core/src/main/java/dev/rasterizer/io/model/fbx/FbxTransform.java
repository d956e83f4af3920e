package dev.rasterizer.io.model.fbx;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.List;

/**
 * Where a node is, following "Computing transformation matrices" in the FBX SDK's guide. A node's
 * own transform is T · Roff · Rp · Rpre · R · Rpost⁻¹ · Rp⁻¹ · Soff · Sp · S · Sp⁻¹. The scale is
 * kept apart, because a child may take it in three ways.
 *
 * @param worldFromUnscaled all but the last scaling
 * @param scale the last scaling, along the node's own axes
 * @param passedScale the part of that scale that came from the node's ancestors
 */
record FbxTransform(Mat4 worldFromUnscaled, Vec3 scale, Vec3 passedScale) {
  private static final Vec3 ONE = new Vec3(1, 1, 1);

  static final FbxTransform ROOT = new FbxTransform(Mat4.IDENTITY, ONE, ONE);

  /** The SDK's RrSs: the parent's scale acts along the child's axes, so it never shears. */
  private static final int SCALE_AFTER_ROTATIONS = 0;

  /** The SDK's Rrs, Maya's segment scale compensation: the parent's scale only moves the child. */
  private static final int SKIP_PARENT_SCALE = 2;

  /** The axes in the order in which they are turned about, for each value of RotationOrder. */
  private static final List<String> ORDERS = List.of("xyz", "xzy", "yzx", "yxz", "zxy", "zyx");

  Mat4 worldFromNode() {
    return worldFromUnscaled.times(Mat4.scaling(scale));
  }

  /** Returns the transform of a child with these properties. */
  FbxTransform child(FbxProperties node) {
    Vec3 ownScale = node.vector("Lcl Scaling", 1);
    Mat4 rotation = rotation(node);
    Vec3 origin = origin(node, rotation, ownScale);
    int inheritance = node.integer("InheritType", 1);
    if (inheritance != SCALE_AFTER_ROTATIONS && inheritance != SKIP_PARENT_SCALE) {
      Mat4 placed = worldFromNode().times(Mat4.translation(origin)).times(rotation);
      return new FbxTransform(placed, ownScale, ONE);
    }
    Mat4 placed = worldFromUnscaled.times(Mat4.translation(product(scale, origin))).times(rotation);
    Vec3 passed = inheritance == SCALE_AFTER_ROTATIONS ? scale : passedScale;
    return new FbxTransform(placed, product(passed, ownScale), passed);
  }

  /** Returns the transform that moves a node's geometry, but not its children. */
  static Mat4 nodeFromGeometry(FbxProperties node) {
    return Mat4.translation(node.vector("GeometricTranslation", 0))
        .times(Mat4.rotation(node.vector("GeometricRotation", 0)))
        .times(Mat4.scaling(node.vector("GeometricScaling", 1)));
  }

  /** Returns where the node's origin comes to lie in its parent. */
  private static Vec3 origin(FbxProperties node, Mat4 rotation, Vec3 ownScale) {
    Vec3 scalingPivot = node.vector("ScalingPivot", 0);
    Vec3 rotationPivot = node.vector("RotationPivot", 0);
    Vec3 scaled =
        scalingPivot.minus(product(ownScale, scalingPivot)).plus(node.vector("ScalingOffset", 0));
    return rotation
        .direction(scaled.minus(rotationPivot))
        .plus(rotationPivot)
        .plus(node.vector("RotationOffset", 0))
        .plus(node.vector("Lcl Translation", 0));
  }

  /** The order, and the rotations before and after, count only while RotationActive is set. */
  private static Mat4 rotation(FbxProperties node) {
    Vec3 degrees = node.vector("Lcl Rotation", 0);
    if (!node.flag("RotationActive", false) || node.flag("RotationSpaceForLimitOnly", false)) {
      return Mat4.rotation(degrees);
    }
    int order = node.integer("RotationOrder", 0);
    return Mat4.rotation(node.vector("PreRotation", 0))
        .times(euler(degrees, ORDERS.get(order >= 0 && order < ORDERS.size() ? order : 0)))
        .times(euler(node.vector("PostRotation", 0).times(-1), "zyx"));
  }

  private static Mat4 euler(Vec3 degrees, String order) {
    Mat4 rotation = Mat4.IDENTITY;
    for (int i = 0; i < 3; i++) {
      char axis = order.charAt(i);
      Vec3 about = new Vec3(axis == 'x' ? 1 : 0, axis == 'y' ? 1 : 0, axis == 'z' ? 1 : 0);
      if (about.dot(degrees) != 0) {
        rotation = Mat4.rotation(product(about, degrees)).times(rotation);
      }
    }
    return rotation;
  }

  private static Vec3 product(Vec3 a, Vec3 b) {
    return new Vec3(a.x() * b.x(), a.y() * b.y(), a.z() * b.z());
  }
}
