package dev.rasterizer.io.model.assembly;

import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;

/**
 * Materials for surfaces that a file gives none. They show both sides, because these formats cannot
 * ask for culling, and scans are often open or wound both ways.
 */
public final class PlainMaterials {
  /** Light enough to show shading, and dark enough to leave room for highlights. */
  public static final MaterialSpec GREY =
      new MaterialSpec.Builder()
          .baseColor(Color.linear(0.55, 0.55, 0.55))
          .doubleSided(true)
          .placeholder(true)
          .build();

  /** Shows vertex colours and textures as they are. */
  public static final MaterialSpec WHITE = GREY.toBuilder().baseColor(Color.WHITE).build();

  private PlainMaterials() {}

  public static MaterialSpec of(Mesh mesh) {
    return mesh.has(Attribute.COLOR) ? WHITE : GREY;
  }
}
