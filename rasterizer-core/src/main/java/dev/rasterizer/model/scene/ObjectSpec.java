package dev.rasterizer.model.scene;

import dev.rasterizer.math.Mat4;
import org.jspecify.annotations.Nullable;

/**
 * A model placed in the world. Its id is its place in the scene's list, from 1.
 *
 * @param material replaces those of the model's parts, unless null
 */
public record ObjectSpec(
    String name,
    ModelSpec model,
    @Nullable MaterialSpec material,
    Mat4 worldFromObject,
    boolean castShadow,
    boolean receiveShadow) {
  /** Returns an object that casts and receives shadows, in the model's own materials. */
  public static ObjectSpec of(String name, ModelSpec model, Mat4 worldFromObject) {
    return new ObjectSpec(name, model, null, worldFromObject, true, true);
  }

  public ObjectSpec withMaterial(MaterialSpec newMaterial) {
    return new ObjectSpec(name, model, newMaterial, worldFromObject, castShadow, receiveShadow);
  }

  public MaterialSpec materialOf(Part part) {
    return material == null ? part.material() : material;
  }
}
