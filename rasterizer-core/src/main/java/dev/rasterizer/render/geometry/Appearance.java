package dev.rasterizer.render.geometry;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.render.texture.MipmappedTexture;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A material as it applies to one kind of mesh. Fragments that share one are shaded together. */
public final class Appearance {
  /** Orders a scene's appearances, from 0. */
  public final int number;

  public final MaterialSpec material;

  /** The material's shading, except that points and lines with no normals cannot be lit. */
  public final MaterialSpec.Shading shading;

  public final boolean unorientedNormals;
  public final boolean vertexColors;
  public final boolean receivesShadow;
  private final Map<MaterialSpec.Slot, MipmappedTexture> textures;
  private final boolean usesUv0;
  private final boolean usesUv1;

  Appearance(
      int number,
      MaterialSpec material,
      Mesh mesh,
      boolean receivesShadow,
      Map<MaterialSpec.Slot, MipmappedTexture> textures) {
    this.number = number;
    this.material = material;
    this.shading =
        canBeLit(mesh) || !material.shading().isLit()
            ? material.shading()
            : MaterialSpec.Shading.UNLIT_WITH_EMISSION;
    this.unorientedNormals = mesh.sides().unoriented();
    this.vertexColors = mesh.has(Attribute.COLOR);
    this.receivesShadow = receivesShadow;
    this.textures = textures;
    boolean first = false;
    boolean second = false;
    for (MipmappedTexture texture : textures.values()) {
      first |= texture.spec().uvSet() == Attribute.UV0;
      second |= texture.spec().uvSet() == Attribute.UV1;
    }
    this.usesUv0 = first;
    this.usesUv1 = second;
  }

  static boolean canBeLit(Mesh mesh) {
    return mesh.topology().corners() == 3 || mesh.has(Attribute.NORMAL);
  }

  public @Nullable MipmappedTexture texture(MaterialSpec.Slot slot) {
    return textures.get(slot);
  }

  public boolean isLit() {
    return shading.isLit();
  }

  /** Returns whether what lies behind shows through. */
  public boolean isBlended() {
    return material.alphaMode() == MaterialSpec.AlphaMode.BLEND
        || shading == MaterialSpec.Shading.SHADOW_CATCHER;
  }

  /** Returns whether shading reads an attribute. */
  public boolean uses(Attribute attribute) {
    return switch (attribute) {
      case NORMAL -> isLit();
      case UV0 -> usesUv0;
      case UV1 -> usesUv1;
      case COLOR -> vertexColors;
      case TANGENT -> textures.containsKey(MaterialSpec.Slot.NORMAL);
    };
  }
}
