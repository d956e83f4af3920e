package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * Triangles of one object that look alike.
 *
 * @param material null where the file gives no property, and a slicer's filament decides
 * @param filament the one that is painted on, from 1; or 0 for the object's own
 */
record ObjectSurface(Mesh mesh, Origin origin, @Nullable MaterialSpec material, int filament) {}
