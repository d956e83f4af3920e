/** What can be derived from a mesh's shape: tangents for normal maps, and edges to draw. */
@NullMarked
package dev.rasterizer.mesh;

import org.jspecify.annotations.NullMarked;
