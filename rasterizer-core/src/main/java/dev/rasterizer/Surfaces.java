package dev.rasterizer;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.render.pipeline.GBuffer;
import java.util.Objects;

/**
 * What a {@link Hit} says of depth, object and normal, for every pixel of a picture or a region.
 * Values are taken at pixel centres and never anti-aliased. Coordinates count from the region's
 * corner, and arrays run row after row from the top.
 */
public final class Surfaces {
  private final GBuffer values;

  Surfaces(GBuffer values) {
    this.values = values;
  }

  /** Returns the number of columns. */
  public int width() {
    return values.region().width();
  }

  /** Returns the number of rows. */
  public int height() {
    return values.region().height();
  }

  /** Returns a pixel's depth, or 0 where nothing is. */
  public float depth(int x, int y) {
    return values.depth()[index(x, y)];
  }

  /** Returns the id of a pixel's object, or 0 where nothing is. */
  public int id(int x, int y) {
    return values.ids()[index(x, y)];
  }

  /** Returns a pixel's normal in world space, or zero where nothing is. */
  public Vec3 normal(int x, int y) {
    float[] normals = values.normals();
    int at = 3 * index(x, y);
    return new Vec3(normals[at], normals[at + 1], normals[at + 2]);
  }

  /** Returns a copy of all the depths. */
  public float[] depths() {
    return values.depth().clone();
  }

  /** Returns a copy of all the ids. */
  public int[] ids() {
    return values.ids().clone();
  }

  /** Returns a copy of all the normals, as x, y and z for each pixel. */
  public float[] normals() {
    return values.normals().clone();
  }

  private int index(int x, int y) {
    return Objects.checkIndex(y, height()) * width() + Objects.checkIndex(x, width());
  }
}
