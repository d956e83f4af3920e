package dev.rasterizer.model.scene;

/**
 * Ambient occlusion: the dimming of ambient and environment light near other surfaces.
 *
 * @param radius how far away a surface still counts, in world units; 0 is fitted to the view
 * @param strength 0 for no effect, 1 for the full one
 */
public record OcclusionSpec(double radius, double strength) {}
