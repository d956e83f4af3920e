package dev.rasterizer.render.pipeline;

import dev.rasterizer.math.Vec3;

/**
 * The surface seen at a pixel's centre.
 *
 * @param id the object's place in the scene, from 1
 * @param triangle the primitive's number within the object's model, from 0
 * @param normal the unit normal on the side that is seen, before any normal map; zero if there is
 *     none
 * @param depth along the view axis, or along the ray of a panoramic camera
 */
public record SurfaceHit(
    int id, int triangle, Vec3 point, Vec3 normal, double u, double v, double depth) {}
