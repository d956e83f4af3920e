package dev.rasterizer.io.model.fbx;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Node;

/**
 * A Model object in its place in the hierarchy.
 *
 * @param visible its Visibility, which its children may inherit
 * @param coarse whether it lies under any but the first child of a level-of-detail group
 */
record FbxNode(
    FbxObject model,
    Node named,
    FbxTransform transform,
    boolean visible,
    boolean coarse,
    int depth) {
  Mat4 worldFromGeometry() {
    return transform.worldFromNode().times(FbxTransform.nodeFromGeometry(model.properties));
  }
}
