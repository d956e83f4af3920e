/**
 * Data derived from meshes: smooth, flat and point-cloud normals, tangents for normal maps, edge
 * lines, and the back-to-back faces of two-sided models.
 */
@NullMarked
package dev.rasterizer.model.mesh;

import org.jspecify.annotations.NullMarked;
