package dev.rasterizer.io.model.gltf;

import dev.rasterizer.model.scene.Attribute;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of a primitive's TEXCOORD_n attributes become our two sets of texture coordinates. */
record UvSets(int first, int second) {
  /** Keeps 0 and 1 in their own places, and gives any place they leave to a higher set. */
  static UvSets of(Collection<GltfTexture> textures) {
    Set<Integer> used = new LinkedHashSet<>();
    for (GltfTexture texture : textures) {
      used.add(texture.texCoord());
    }
    int first = 0;
    int second = 1;
    for (int set : used) {
      if (set > 1 && !used.contains(second)) {
        second = set;
      } else if (set > 1 && !used.contains(first)) {
        first = set;
      }
    }
    return new UvSets(first, second);
  }

  /** Returns where a set went, or null if there was no room for it. */
  @Nullable Attribute find(int texCoord) {
    return texCoord == first ? Attribute.UV0 : texCoord == second ? Attribute.UV1 : null;
  }
}
