package dev.rasterizer.io.model.gltf;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** A material, which is made for each kind of mesh that wears it once its images are decoded. */
final class GltfMaterial {
  private final UvSets uvSets;
  private final boolean dependsOnMesh;
  private final Function<Wearer, MaterialSpec> maker;
  private final Map<Integer, MaterialSpec> made = new HashMap<>();

  /**
   * What a specular-glossiness material must know of a mesh.
   *
   * @param tinted whether it has a vertex colour other than white
   * @param oneUvSet whether its two sets of texture coordinates are the same
   */
  record Wearer(boolean tinted, boolean oneUvSet) {}

  GltfMaterial(UvSets uvSets, boolean dependsOnMesh, Function<Wearer, MaterialSpec> maker) {
    this.uvSets = uvSets;
    this.dependsOnMesh = dependsOnMesh;
    this.maker = maker;
  }

  UvSets uvSets() {
    return uvSets;
  }

  /** Returns the material as it is on a mesh. Meshes of one kind share it. */
  synchronized MaterialSpec on(Mesh mesh) {
    boolean lit = mesh.topology() == Topology.TRIANGLES || mesh.has(Attribute.NORMAL);
    boolean tinted = dependsOnMesh && isTinted(mesh.values(Attribute.COLOR));
    boolean oneUvSet =
        dependsOnMesh
            && mesh.has(Attribute.UV1)
            && Arrays.equals(mesh.values(Attribute.UV0), mesh.values(Attribute.UV1));
    int kind = (lit ? 1 : 0) | (tinted ? 2 : 0) | (oneUvSet ? 4 : 0);
    MaterialSpec material = made.get(kind);
    if (material == null) {
      material = maker.apply(new Wearer(tinted, oneUvSet));
      material = lit ? material : withoutLighting(material);
      made.put(kind, material);
    }
    return material;
  }

  private static boolean isTinted(float[] colors) {
    for (int at = 0; at < colors.length; at += 4) {
      if (colors[at] + colors[at + 1] + colors[at + 2] < 3) {
        return true;
      }
    }
    return false;
  }

  /** For points and lines with no normals, the specification asks for base colour plus emission. */
  private static MaterialSpec withoutLighting(MaterialSpec material) {
    return material.toBuilder()
        .shading(Shading.UNLIT_WITH_EMISSION)
        .placeholder(material.placeholder())
        .build();
  }
}
