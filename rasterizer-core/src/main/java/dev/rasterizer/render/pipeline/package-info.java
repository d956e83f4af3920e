/**
 * Runs the stages in order, tile by tile on every thread. {@code Engine} prepares a {@code Frame}
 * from a scene, {@code TilePainter} takes each tile from geometry to pixels, and {@code
 * GBufferPass} gives the depths, ids and normals for picking and ambient occlusion.
 */
@NullMarked
package dev.rasterizer.render.pipeline;

import org.jspecify.annotations.NullMarked;
