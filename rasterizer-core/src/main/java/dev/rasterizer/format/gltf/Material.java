package dev.rasterizer.format.gltf;

import dev.rasterizer.math.Color;
import dev.rasterizer.scene.MaterialSpec;
import dev.rasterizer.scene.MaterialSpec.Shading;
import dev.rasterizer.scene.MaterialSpec.Slot;
import java.util.function.Supplier;

/**
 * A material that is made once its images have been decoded.
 *
 * @param unlit its form for points and lines that have no normals
 */
record Material(UvSets uvSets, Lazy<MaterialSpec> lit, Lazy<MaterialSpec> unlit) {
  static Material of(UvSets uvSets, Supplier<MaterialSpec> maker) {
    Lazy<MaterialSpec> lit = new Lazy<>(maker);
    return new Material(uvSets, lit, new Lazy<>(() -> withoutLighting(lit.get())));
  }

  /** The specification asks for the sum of the base colour and the emission. */
  private static MaterialSpec withoutLighting(MaterialSpec material) {
    Color base = material.baseColor();
    Color glow = material.texture(Slot.EMISSIVE) == null ? material.emissive() : Color.BLACK;
    Color sum =
        new Color(
            base.red() + glow.red(),
            base.green() + glow.green(),
            base.blue() + glow.blue(),
            base.alpha());
    return material.toBuilder().shading(Shading.UNLIT).baseColor(sum).emissive(Color.BLACK).build();
  }
}
