package dev.rasterizer.reference;

import dev.rasterizer.math.Vec3;

/**
 * The points {@code origin + t × direction} for t between {@code from} and {@code to}. A camera
 * scales and places its rays so that t is the depth.
 */
record Ray(Vec3 origin, Vec3 direction, double from, double to) {
  Vec3 at(double t) {
    return origin.plus(direction.times(t));
  }

  Ray between(double newFrom, double newTo) {
    return new Ray(origin, direction, newFrom, newTo);
  }
}
