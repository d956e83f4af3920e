package dev.rasterizer.io.model.threemf;

import java.util.List;

/** A list of properties that triangles index (3MF Materials Extension, chapters 2 to 5). */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
sealed interface PropertyGroup {
  int size();

  /**
   * Base materials, composites of them, or a colour group.
   *
   * @param names one for each entry of a group of materials, and none for plain colours
   * @param displayIds for each entry, its display properties or {@link ThreeMfValues#NONE}
   */
  record ColorGroup(int[] argb, List<String> names, int[] displayIds) implements PropertyGroup {
    @Override
    public int size() {
      return argb.length;
    }

    boolean isMaterial() {
      return !names.isEmpty();
    }
  }

  /** Places in a texture, with (0,0) at its top left. */
  record TextureGroup(int textureId, float[] uv, int displayId) implements PropertyGroup {
    @Override
    public int size() {
      return uv.length / 2;
    }
  }

  /**
   * Layers of other groups.
   *
   * @param multiplies for each layer, whether it is multiplied rather than mixed in
   * @param indices for each entry, an index into each layer's group
   */
  record MultiGroup(int[] groupIds, boolean[] multiplies, int[] indices) implements PropertyGroup {
    @Override
    public int size() {
      return indices.length / groupIds.length;
    }
  }
}
