package dev.rasterizer;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.pipeline.SurfaceHit;

/** The surface that is seen at a pixel's centre. */
public final class Hit {
  private final SurfaceHit hit;
  private final SceneObject object;

  Hit(SurfaceHit hit, Scene scene) {
    this.hit = hit;
    this.object = scene.objects().get(hit.id() - 1);
  }

  /** Returns the object that the surface belongs to. */
  public SceneObject object() {
    return object;
  }

  /** Returns the object's place in {@link Scene#objects}, counted from 1. */
  public int id() {
    return hit.id();
  }

  /** Returns the number of the triangle, line or point within the object's model, from 0. */
  public int triangle() {
    return hit.triangle();
  }

  /** Returns the point in world space. */
  public Vec3 point() {
    return hit.point();
  }

  /** Returns the unit normal in world space, on the side that is seen and before any normal map. */
  public Vec3 normal() {
    return hit.normal();
  }

  /** Returns the texture coordinate that grows to the right. */
  public double u() {
    return hit.u();
  }

  /** Returns the texture coordinate that grows downwards. */
  public double v() {
    return hit.v();
  }

  /**
   * Returns the distance along the view axis; for a fisheye, equirectangular, cylindrical or
   * multi-perspective camera, along the ray.
   */
  public double depth() {
    return hit.depth();
  }

  @Override
  public String toString() {
    return "Hit[" + object.name() + ", triangle " + triangle() + ", " + point() + "]";
  }
}
