package dev.rasterizer.io.model.fbx;

import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import java.util.List;

/**
 * A finished material.
 *
 * @param uvSets the names of the sets that its textures read as UV0 and UV1
 */
record FbxMaterial(MaterialSpec spec, List<String> uvSets) {
  /** Under a colour texture, vertex colours are mostly masks for a game's shaders. */
  boolean takesVertexColors() {
    return spec.texture(Slot.BASE_COLOR) == null;
  }
}
