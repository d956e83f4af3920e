package dev.rasterizer.io.model.gltf;

import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * One piece of a glTF mesh.
 *
 * @param influences null if it has no joints
 */
record Primitive(
    MeshRecipe recipe,
    Lazy<Mesh> mesh,
    Lazy<MaterialSpec> material,
    Morph morph,
    @Nullable Influences influences) {}
