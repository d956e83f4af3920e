/** What can be derived from a mesh: copies of its vertices, tangents for normal maps, and edges. */
@NullMarked
package dev.rasterizer.mesh;

import org.jspecify.annotations.NullMarked;
