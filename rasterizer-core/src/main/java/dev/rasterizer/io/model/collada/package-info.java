/**
 * Reads COLLADA 1.4 and 1.5. The XML becomes a tree of elements, the visual scene is expanded into
 * placements, and the geometries and effects that those name become meshes and materials.
 */
@NullMarked
package dev.rasterizer.io.model.collada;

import org.jspecify.annotations.NullMarked;
