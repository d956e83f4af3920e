/**
 * What the OBJ, PLY and STL readers share: the steps from polygons, as files list them, to the
 * triangle meshes and materials of a model.
 */
@NullMarked
package dev.rasterizer.io.model.assembly;

import org.jspecify.annotations.NullMarked;
